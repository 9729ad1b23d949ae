#!/bin/sh
# listing.sh COMMAND ARGUMENT...: makes and checks listings. It runs under fakeroot, which only list_folder needs.
set -e
scripts=${0%/*}

plain_perl() {
  LD_PRELOAD='' perl -I "$scripts" "$@"
}

# list_tar [TOP]: lists the archive on standard input.
list_tar() {
  plain_perl "$scripts/list-tar.pl" "$@"
}

# list_folder FOLDER. If tar fails, paths are missing or the archive is cut short.
list_folder() {
  tar --create --directory="$1" --format=pax --numeric-owner --blocking-factor=128 \
    --xattrs --xattrs-include=security.capability . | list_tar ''
}

# check_limits TITLE TREE LIMIT...
check_limits() {
  plain_perl "$scripts/limits.pl" "$@"
}

# read_back LIST TITLE TREE LIMIT...: compares the listing TREE with what the script LIST prints of $IMAGE.
read_back() {
  list=$1 title=$2 tree=$3
  shift 3
  scratch=$(mktemp -d)
  (
    cd "$scratch"
    read -r first <"$list" || true
    # shellcheck disable=SC2086 # The line may have an argument.
    case $first in
      '#!'*) LD_PRELOAD='' exec ${first#??} "$list" ;;
      *) exec sh -e "$0" . "$list" ;;
    esac
  ) >"$scratch.listing" || {
    echo "error: $title cannot be read back. It is damaged, or its \"list\" is wrong." >&2
    exit 1
  }
  plain_perl "$scripts/compare.pl" "$title" "$tree" "$scratch.listing" "$@"
}

"$@"

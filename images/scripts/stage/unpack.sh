#!/bin/sh
# Lays out a recipe's stage. The planner writes /stage/layout.sh, which is a list of calls to the functions below.
# This file is in the key of every package.

fail() {
  echo "error: $*" >&2
  exit 1
}

# place TAR FOLDER: unpacks a dependency or a local folder.
place() {
  mkdir -p "$2"
  tar -xf "/stage/$1" -C "$2"
}

# unpack_any ARCHIVE FOLDER [PATTERN…]: tells the kind of archive by its content, since its name is not in the key.
unpack_any() (
  archive=$1 into=$2
  shift 2
  mkdir -p "$into"
  case $(head -c 7 "$archive" | tr -cd '!<>A-Za-z') in
    PK*) unzip -q "$archive" -d "$into" ;;
    '!<arch>')
      ar p "$archive" "$(ar t "$archive" | grep '^data\.tar')" >"$into.data"
      tar -xf "$into.data" -C "$into"
      ;;
    BZh*) tar -xf "$archive" -C "$into" --use-compress-program="lbzip2 -n $JOBS" --wildcards --no-wildcards-match-slash "$@" ;;
    *) tar -xf "$archive" -C "$into" --wildcards --no-wildcards-match-slash "$@" ;;
  esac || fail "cannot unpack the download. If it is not an archive, give its file name in the source's \"as\" key."
)

# move_top FOLDER TARGET: an archive that holds a single folder loses that level.
move_top() (
  from=$1 target=$2
  top=$(find "$from" -mindepth 1 -maxdepth 1)
  if [ -d "$top" ] && [ ! -L "$top" ]; then from=$top; fi
  mv -T "$from" "$target"
)

# archive FILE FOLDER INNER [PATTERN…]
archive() (
  file=/stage/$1 target=$2 inner=$3
  shift 3
  if [ -n "$inner" ]; then
    unpack_any "$file" "$target.outer"
    move_top "$target.outer" "$target.outer-top"
    file=$target.outer-top/$inner
    [ -f "$file" ] || file=$(find "$target.outer-top" -type f -name "${inner##*/}" | sort | head -n 1)
    [ -f "$file" ] || fail "the download holds no $inner. Correct the source's \"inner\" key."
  fi
  for pattern; do
    set -- "$@" "*/$pattern"
    shift
  done
  unpack_any "$file" "$target.unpacked" "$@"
  move_top "$target.unpacked" "$target"
  rm -rf "$target.unpacked" "$target.outer" "$target.outer-top" "$target.outer.data" "$target.unpacked.data"
)

# single_file FILE FOLDER NAME
single_file() {
  mkdir -p "$2"
  cp "/stage/$1" "$2/$3"
}

mkdir -p /build/files /opt/embtk/tools /opt/embtk/sysroot
# shellcheck source=/dev/null
. /stage/layout.sh
# An absolute link in the sysroot would lead to the container's own files.
# shellcheck disable=SC2016 # The inner shell expands these.
find /opt/embtk/sysroot -type l -lname '/*' -exec sh -ec '
  for link; do ln -sfn "$(realpath -sm --relative-to="${link%/*}" "$0$(readlink "$link")")" "$link"; done
' /opt/embtk/sysroot {} +
mkdir -p /build/src
[ -d "$WORK_DIR" ] || fail "the source has no folder ${WORK_DIR#/build/src/}. Correct \"source-dir\"."

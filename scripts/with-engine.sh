#!/bin/sh
# with-engine.sh [--test-tools] [--tool COMMAND:DEBIAN-PACKAGE]… COMMAND…
# Runs a command with the user's container engine. With none, on a Debian machine where it may be root, it installs
# Docker and runs a private engine for as long as the command does. Anywhere else it says what to install.
set -eu
scripts=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=scripts/debian.sh
. "$scripts/debian.sh"

# The engine's images stay here between runs.
folder=/var/lib/embtk-engine

if [ "${1:-}" = --test-tools ]; then
  shift
  # shellcheck disable=SC2046 # One word for each tool.
  require $(sed 's/#.*//' "$scripts/test-tools.list")
fi
while [ "${1:-}" = --tool ]; do
  require "$2"
  shift 2
done
[ $# -gt 0 ] || { say 'Usage: with-engine.sh [--test-tools] [--tool COMMAND:PACKAGE]… COMMAND…' && exit 2; }
[ -d "$scripts/../dist" ] || { say 'The product is not compiled yet. Run "npm ci" first.' && exit 2; }

found=0
answer=$(node "$scripts/find-engine.js") || found=$?
if [ "$found" = 0 ]; then
  # Other clients, such as the docker command in tests, do not know every socket that the product does.
  case $answer in unix://*) export DOCKER_HOST="$answer" ;; esac
  exec "$@"
fi
if [ "$found" != 1 ] || [ ! -f /etc/debian_version ] || ! may_be_root; then
  say "$answer"
  exit 3
fi

require dockerd:docker.io xz:xz-utils
# On a kernel that enforces AppArmor, Docker starts no container until it can load its profile.
! grep -qs Y /sys/module/apparmor/parameters/enabled || require apparmor_parser:apparmor
as_root mkdir -p -m 755 "$folder"
as_root install -d -m 755 "$folder/users"

# Several commands may share the engine. Descriptor 8 is held while starting or stopping it, and 9 while using it.
exec 8<"$folder" 9<"$folder/users"
stop_if_last() {
  flock 8
  flock --nonblock 9 || return 0
  "$scripts/private-engine.sh" stop "$folder"
  say "Stopped the private engine. To free its disk: sudo $scripts/private-engine.sh remove $folder"
}
flock 8
flock --shared 9
trap stop_if_last EXIT
trap 'exit 129' HUP
trap 'exit 130' INT
trap 'exit 143' TERM
say "No container engine answers, so this runs with a private Docker engine in $folder."
"$scripts/private-engine.sh" start "$folder" 8<&- 9<&-
flock --unlock 8

unset DOCKER_TLS DOCKER_TLS_VERIFY
DOCKER_HOST=unix://$folder/docker.sock "$@" 8<&- 9<&-

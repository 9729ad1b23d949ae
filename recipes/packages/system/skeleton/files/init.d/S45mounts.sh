#!/bin/sh
# Mounts what had to wait for a module, a slow device or the network. Each gets a minute, in the background.
[ "$1" != start ] || [ -e /run/storage/later ] || exit 0
[ -d /run/storage ] || exit 0
# shellcheck source-path=SCRIPTDIR source=../storage/fstab.sh
. /usr/lib/storage/fstab.sh

# attempt late|last: succeeds when no line is left.
attempt() {
  mv "$later" "$later.now" && mount_table "$later.now" "$1"
  settle_var
  [ ! -e "$later" ]
}

keep_trying() {
  for _ in $(seq 30); do
    sleep 2
    ! attempt late 2>/dev/null || return 0
  done
  attempt last
}

# The network goes down next, and with it the way to write what is still in memory.
unmount_remote() {
  is_network_line || return 0
  target=$(printf %b "$point")
  grep -qF " $point " /proc/mounts || return 0
  umount "$target" 2>/dev/null || { sync && umount -l "$target"; }
}

case $1 in
  start) if ! attempt late; then keep_trying </dev/null & fi ;;
  stop) each_line unmount_remote /etc/fstab ;;
esac

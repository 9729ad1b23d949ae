#!/bin/sh -e
# On a read-only root, /var is a copy in memory. On any root, what changes all the time stays off the flash.
in_memory() {
  [ ! -L "$1" ] || return 0
  mkdir -p "$2"
  cp -a "$1/." "$2"
  mount --bind "$2" "$1"
}

touch /var 2>/dev/null || in_memory /var /run/var
in_memory /var/run /run
in_memory /var/lock /run/lock
in_memory /var/log /run/var-log

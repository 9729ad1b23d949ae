#!/bin/sh
# Brings up the interfaces in /etc/network/interfaces, now or whenever they appear.

# An NFS root needs its network until the very end, and whatever the cable does.
is_root_on_nfs() { grep -q '^[^ ]* / nfs' /proc/mounts; }

# automatic FILE: prints the interfaces that it and the files which it includes mark "auto".
automatic() {
  [ ! -f "$1" ] || while read -r word rest || [ -n "$word" ]; do
    case $word in
      auto) echo "$rest" ;;
      source) automatic "$rest" ;;
      source-dir*) for file in "$rest"/*; do automatic "$file"; done ;;
    esac
  done <"$1"
}

stop_following() {
  # shellcheck disable=SC2046 # There is one number for each interface.
  [ ! -f /run/network/followers ] || { kill $(cat /run/network/followers) 2>/dev/null; rm /run/network/followers; }
}

start() {
  stop_following
  [ -d /run/network ] || mkdir -p /run/network
  names=$(automatic /etc/network/interfaces)
  absent=' '
  for name in $names; do [ -e "/sys/class/net/${name%%[:=]*}" ] || absent="$absent$name "; done
  ifup -a
  status=$?
  for name in $names; do
    [ "$name" != lo ] || { has_loopback=yes && continue; }
    index=''
    { read -r index <"/sys/class/net/${name%%[:=]*}/ifindex"; } 2>/dev/null
    # One that has appeared while ifup ran may have come too late for it.
    case $absent in *" $name "*) grep -qs "^${name%%=*}=" /var/run/ifstate || { index='' status=0 && echo "waiting for $name"; } ;; esac
    [ -n "$index" ] && is_root_on_nfs && continue
    /usr/libexec/network/follow "$name" "$index" </dev/null >/dev/null 2>&1 &
    echo $! >>/run/network/followers
  done
  [ -n "${has_loopback:-}" ] || ip link set lo up
  return "$status"
}

case $1 in
  start) start ;;
  stop) stop_following; is_root_on_nfs || ifdown -a ;;
  restart) "$0" stop; "$0" start ;;
  *) echo "usage: $0 start|stop|restart" >&2 && exit 2 ;;
esac

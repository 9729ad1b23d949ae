#!/bin/sh
# Brings up the interfaces in /etc/network/interfaces.
waiting=/run/network-waiting

# One that is on USB or SDIO may come after the start. Each gets a minute, in the background.
await() {
  echo "waiting for $1"
  : >"$waiting"
  for _ in $(seq 60); do
    sleep 1
    [ -e "$waiting" ] || return 0
    [ ! -e "/sys/class/net/$1" ] || exec ifup "$1"
  done
  logger -s -t network "$1 did not appear"
}

start() {
  ifup -a && return
  status=1
  # shellcheck disable=SC2013 # A line may name several.
  for name in $(sed -n 's/^[[:space:]]*auto[[:space:]]//p' /etc/network/interfaces); do
    [ ! -e "/sys/class/net/$name" ] || continue
    await "$name" </dev/null &
    status=0
  done
  return "$status"
}

case $1 in
  start) start ;;
  # An NFS root is needed until the very end.
  stop) rm -f "$waiting" && { grep -q '^[^ ]* / nfs' /proc/mounts || ifdown -a; } ;;
  restart) "$0" stop && "$0" start ;;
  *) echo "usage: $0 start|stop|restart" >&2 && exit 2 ;;
esac

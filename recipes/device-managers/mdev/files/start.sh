#!/bin/sh
# Applies /etc/mdev.conf to the devices that are present, and then to each that appears.
case $1 in
  start)
    mdev -d || exit
    # The manifest's devices win over mdev's rules.
    while read -r path _ _ _ mode owner; do
      chown "$owner" "$path" && chmod "$mode" "$path"
    done </etc/devices
    ;;
  stop) start-stop-daemon -K -q -o -n mdev ;;
  restart) "$0" stop && "$0" start ;;
  *) echo "usage: $0 start|stop|restart" >&2 && exit 2 ;;
esac

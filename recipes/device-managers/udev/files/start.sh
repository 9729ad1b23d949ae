#!/bin/sh
# Applies udev's rules to the devices that are present, and then to each that appears.
case $1 in
  start)
    /usr/lib/udev/declared-devices
    udevd --daemon || exit
    udevadm trigger --type=all --action=add
    udevadm settle --timeout=30
    ;;
  stop) udevadm control --exit ;;
  restart) "$0" stop && "$0" start ;;
  *) echo "usage: $0 start|stop|restart" >&2 && exit 2 ;;
esac

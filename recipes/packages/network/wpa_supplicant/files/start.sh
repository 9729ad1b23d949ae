#!/bin/sh
# start.sh INTERFACE: a radio on USB or SDIO may come late, or be plugged in later.
[ -e "/sys/class/net/$1" ] || echo "waiting for $1"
until [ -e "/sys/class/net/$1" ]; do sleep 1; done
exec wpa_supplicant -i "$1" -c /etc/wpa_supplicant.conf

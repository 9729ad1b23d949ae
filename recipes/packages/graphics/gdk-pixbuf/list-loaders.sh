#!/bin/sh
# Lists the loaders of every package. The program asks each what it reads, so it must be the firmware's own.
folder=$ROOTFS/usr/lib/gdk-pixbuf-2.0/2.10.0
set -- "$folder"/loaders/*.so
[ -e "$1" ] || exit 0
$QEMU "$ROOTFS/usr/bin/gdk-pixbuf-query-loaders" "$@" >/tmp/loaders
sed "s|$ROOTFS||" /tmp/loaders >"$folder/loaders.cache"

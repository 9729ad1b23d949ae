#!/bin/sh
cd /build/objects || exit
install -D udevadm "$DESTDIR/usr/bin/udevadm"
install -D -t "$DESTDIR/usr/lib/udev" ata_id cdrom_id mtd_probe scsi_id v4l_id
mkdir -p "$DESTDIR/usr/sbin" "$DESTDIR/etc/udev/rules.d"
ln -s ../bin/udevadm "$DESTDIR/usr/sbin/udevd"
find . -maxdepth 1 -name 'libudev.so*' ! -type d -exec cp -P -t "$DESTDIR/usr/lib" {} +
install -D -m 0644 -t "$DESTDIR/usr/include" /build/src/src/libudev/libudev.h
install -D -m 0644 -t "$DESTDIR/usr/lib/pkgconfig" src/libudev/libudev.pc src/udev/udev.pc
install -D -m 0644 -t "$DESTDIR/usr/lib/udev/rules.d" rules.d/*.rules /build/src/rules.d/*.rules
# These call on the service manager or the hardware database.
cd "$DESTDIR/usr/lib/udev/rules.d" || exit
grep -lE 'TAG\+="(systemd|uaccess|seat)"|dmi_memory_id|fido_id|iocost' ./*.rules | grep -v default | xargs rm

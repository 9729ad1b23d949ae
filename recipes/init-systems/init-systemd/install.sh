#!/bin/sh
cd "$DESTDIR" || exit
units=usr/lib/systemd/system
install -D -m 0644 -t $units "$FILES/declared-devices.service"

# Every unit that keeps files in /var waits for this one, however early it starts.
install -D "$FILES/var-in-memory.sh" usr/libexec/var-in-memory
mkdir $units/systemd-remount-fs.service.d $units/local-fs.target.wants
printf '[Service]\nExecStartPost=/usr/libexec/var-in-memory\n' >$units/systemd-remount-fs.service.d/var-in-memory.conf
ln -s ../systemd-remount-fs.service $units/local-fs.target.wants

mkdir -p etc usr/lib/systemd/journald.conf.d
printf '[Journal]\nStorage=volatile\n' >usr/lib/systemd/journald.conf.d/10-in-memory.conf
printf 'NAME=Linux\nID=embtk\n' >etc/os-release
ln -s ../run/systemd/resolve/stub-resolv.conf etc/resolv.conf
# systemd fills an empty file on the device, or on a read-only root mounts one over it. With none it would stop there.
: >etc/machine-id

#!/bin/sh
cd "$DESTDIR" || exit
units=usr/lib/systemd/system
install -D -m 0644 -t $units "$FILES/declared-devices.service" "$FILES/save-state.service"

install -D "$FILES/init.sh" usr/lib/storage/init
install -D "$FILES/fstab-generator.sh" usr/local/lib/systemd/system-generators/systemd-fstab-generator
# For a kernel whose "init=" names systemd itself. Every mount, and every unit that keeps files in /var, waits for this one.
mkdir $units/systemd-remount-fs.service.d $units/local-fs.target.wants
printf '[Service]\nExecStartPost=/sbin/mount-all systemd\n' >$units/systemd-remount-fs.service.d/mount-all.conf
ln -s ../systemd-remount-fs.service $units/local-fs.target.wants

mkdir -p etc usr/lib/systemd/journald.conf.d
printf '[Journal]\nStorage=volatile\n' >usr/lib/systemd/journald.conf.d/10-in-memory.conf
printf 'NAME=Linux\nID=embtk\n' >etc/os-release
ln -s ../run/systemd/resolve/stub-resolv.conf etc/resolv.conf

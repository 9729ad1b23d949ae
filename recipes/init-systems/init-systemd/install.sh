#!/bin/sh
cd "$DESTDIR" || exit
units=usr/lib/systemd/system
install -D -m 0644 -t $units "$FILES/declared-devices.service" "$FILES/save-state.service"

install -D "$FILES/init.sh" usr/lib/storage/init
install -D "$FILES/fstab-generator.sh" usr/local/lib/systemd/system-generators/systemd-fstab-generator
# For a kernel whose "init=" names systemd itself. Every mount, and every unit that keeps files in /var, waits for this one.
# Its own program is not run: it would put the options of /etc/fstab in the place of those that mount-all has given.
mkdir $units/systemd-remount-fs.service.d $units/local-fs.target.wants
printf '[Service]\nExecStart=\nExecStart=/sbin/mount-all systemd\n' >$units/systemd-remount-fs.service.d/mount-all.conf
ln -s ../systemd-remount-fs.service $units/local-fs.target.wants

mkdir -p etc usr/lib/systemd/journald.conf.d usr/lib/systemd/system.conf.d usr/lib/tmpfiles.d
# As under BusyBox's init, a process has ten seconds to end, and any user may lock a serial port.
printf '[Manager]\nDefaultTimeoutStopSec=10\n' >usr/lib/systemd/system.conf.d/10-stop-timeout.conf
echo 'z /run/lock 1777 root root -' >usr/lib/tmpfiles.d/open-lock.conf
printf '[Journal]\nStorage=volatile\n' >usr/lib/systemd/journald.conf.d/10-in-memory.conf
printf 'NAME=Linux\nID=embtk\n' >etc/os-release
ln -s ../run/systemd/resolve/stub-resolv.conf etc/resolv.conf

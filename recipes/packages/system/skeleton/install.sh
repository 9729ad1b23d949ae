#!/bin/sh
cd "$DESTDIR" || exit
mkdir -p bin dev etc home lib mnt opt proc root run sbin sys tmp \
  usr/bin usr/lib usr/sbin var/cache var/lib var/lock var/log var/run var/tmp
chmod 0700 root
chmod 1777 tmp var/tmp var/lock
install -m 0644 -t etc "$FILES"/etc/*

# An initramfs starts /init.
ln -s sbin/init init
ln -s ../proc/self/mounts etc/mtab

for program in mount-all unmount-all; do install "$FILES/storage/$program.sh" "sbin/$program"; done
install -D -m 0644 -t usr/lib/storage "$FILES/storage/fstab.sh" "$FILES/storage/persist.sh"
install "$FILES/storage/save.sh" usr/lib/storage/save

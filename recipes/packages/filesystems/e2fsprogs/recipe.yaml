description: Makes, checks and resizes ext2, ext3 and ext4 file systems
license: GPL-2.0-only AND LGPL-2.0-only AND MIT
cpe: e2fsprogs_project:e2fsprogs
version: 1.47.2
source: debian:e2fsprogs
patches: [debian:e2fsprogs]
build: autotools
depends: [util-linux]
configure-args:
  - --with-root-prefix=
  - --enable-elf-shlibs
  # util-linux has these.
  - --disable-libuuid
  - --disable-libblkid
  - --disable-uuidd
  - --disable-fsck
  - --disable-debugfs
  - --disable-imager
  - --disable-defrag
  - --disable-fuse2fs
  - --without-libarchive
  - --with-crond-dir=no
  - --with-udev-rules-dir=no
  - --with-systemd-unit-dir=no
rootfs: { remove: [/usr/bin/compile_et, /usr/bin/mk_cmds, /usr/share/et, /usr/share/ss, /sbin/e2scrub*, /etc/e2scrub.conf] }
smoke: mke2fs -q -t ext4 /tmp/ext4 4M && resize2fs /tmp/ext4 8M && e2fsck -fn /tmp/ext4 && rm /tmp/ext4
cost: 70
buildroot: { covers: BR2_PACKAGE_E2FSPROGS_RESIZE2FS }

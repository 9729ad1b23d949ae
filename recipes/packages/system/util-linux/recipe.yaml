description: Tools for disks and mounts, and libuuid, libblkid and libmount
license: GPL-2.0-or-later AND LGPL-2.1-or-later AND BSD-3-Clause
cpe: kernel:util-linux
version: 2.41.5
source: debian:util-linux
patches: [debian:util-linux]
options:
  programs:
    default: disk
    choices: [none, disk, system]
    help: '"disk" has blkid, lsblk, fdisk, wipefs and the like. "system" adds mount, agetty, unshare and more.'
build: autotools
autoreconf: true
configure-args:
  - --disable-all-programs
  - --enable-libuuid
  - --enable-libblkid
  - --enable-libmount
  - --enable-libsmartcols
  - --enable-libfdisk
  - --disable-bash-completion
  - --disable-makeinstall-chown
  - --without-python
when:
  - unless: { programs: none }
    configure-args:
      [--enable-blkid, --enable-fdisks=check, --enable-lsblk, --enable-partx, --enable-uuidgen, --enable-wipefs]
    smoke: >-
      truncate -s 4M /tmp/disk && echo ,1M | sfdisk -q -X gpt /tmp/disk && blkid -p /tmp/disk | grep -q 'PTTYPE="gpt"' &&
      rm /tmp/disk
  - if: { programs: system }
    configure-args:
      [
        --enable-agetty,
        --enable-fsck,
        --enable-fstrim,
        --enable-losetup,
        --enable-mount,
        --enable-nsenter,
        --enable-unshare,
      ]
smoke: LD_PRELOAD=libmount.so.1 grep -q libblkid /proc/self/maps
cost: 90
buildroot: { file: buildroot.yaml }

description: Edits GPT partition tables, with sgdisk and gdisk
license: GPL-2.0-or-later
cpe: gpt_fdisk_project:gpt_fdisk
version: 1.0.10
source: debian:gdisk
build: make
languages: c++
depends: [popt, util-linux]
make-args: [sgdisk, gdisk]
steps:
  install: install -D -t "$DESTDIR/usr/sbin" sgdisk gdisk
smoke: truncate -s 8M /tmp/gpt && sgdisk -n 1:0:+1M -c 1:smoke /tmp/gpt && sgdisk -i 1 /tmp/gpt | grep -q smoke && rm /tmp/gpt
buildroot: { covers: [BR2_PACKAGE_GPTFDISK_GDISK, BR2_PACKAGE_GPTFDISK_SGDISK] }

description: Makes and checks exFAT file systems
license: GPL-2.0-only
cpe: namjaejeon:exfatprogs
version: 1.2.9
source: debian:exfatprogs
patches: [debian:exfatprogs]
build: autotools
smoke: truncate -s 8M /tmp/exfat && mkfs.exfat /tmp/exfat && fsck.exfat /tmp/exfat | grep -q clean && rm /tmp/exfat

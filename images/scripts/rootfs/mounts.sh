#!/bin/sh
# Adds a disk's partitions to the tree. It comes after gather.sh and settle.sh.

# mount_at FOLDER LINE [filled]: makes the folder, and puts the line in /etc/fstab in place of any other for that folder.
# The disk's stage copies the folder to the partition. "filled" is for a partition that has files of its own too.
mount_at() {
  [ -z "${3:-}" ] || filled_mounts="${filled_mounts:-} $1"
  no_link "$1" 'a mount point'
  no_link /etc/fstab 'a mount point'
  [ ! -e "$ROOTFS$1" ] || [ -d "$ROOTFS$1" ] || fail "$1 is a mount point and a file. Move one of the two."
  mkdir -p "$ROOTFS$1"
  [ ! -f "$ROOTFS/etc/fstab" ] || FOLDER=$1 awk '/^[ \t]*#/ || $2 != ENVIRON["FOLDER"]' "$ROOTFS/etc/fstab" >/build/fstab
  printf '%s\n' "$2" >>/build/fstab
  put /etc/fstab 0644 "$(cat /build/fstab)
"
}

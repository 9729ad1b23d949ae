#!/bin/sh
# Adds a disk's partitions to the tree. It comes after gather.sh and settle.sh.

# mount_at FOLDER LINE: makes the folder, and puts the line in /etc/fstab in place of any other for that folder.
mount_at() {
  no_link "$1" 'a mount point'
  no_link /etc/fstab 'a mount point'
  [ ! -e "$ROOTFS$1" ] || [ -d "$ROOTFS$1" ] || fail "$1 is a mount point and a file. Move one of the two."
  mkdir -p "$ROOTFS$1"
  hidden=$(find "$ROOTFS$1" -mindepth 1 -maxdepth 1 -printf '%P\n' | sort | head -n 1)
  [ -z "$hidden" ] || echo "the partition that is mounted at $1 hides $1/$hidden, and all else that the root has there." \
    "Move that to the partition's \"files\"." >>"$WARNINGS"
  [ ! -f "$ROOTFS/etc/fstab" ] || FOLDER=$1 awk '/^[ \t]*#/ || $2 != ENVIRON["FOLDER"]' "$ROOTFS/etc/fstab" >/build/fstab
  printf '%s\n' "$2" >>/build/fstab
  put /etc/fstab 0644 "$(cat /build/fstab)
"
}

#!/bin/sh
# Settles what the tree mounts and keeps. It comes after gather.sh and settle.sh.
# shellcheck disable=SC2034 # gather.sh reads $refused.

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

# settle_fstab LINE...: with the lines of the partitions, which a post-build script may have dropped.
settle_fstab() {
  check perl -I/stage /stage/fstab.pl "$@"
}

# storage_settings TEXT [WHO PATH]...: writes what the skeleton's mount-all needs to know, and the paths to keep.
storage_settings() {
  settings=$1
  shift
  kept=$(perl -I/stage /stage/persist.pl "$@") || refused=yes
  [ -d "$ROOTFS/usr/lib/storage" ] || return 0
  begin_origin 'the manifest'
  put /usr/lib/storage/settings 0644 "${settings}image_time=$SOURCE_DATE_EPOCH
persist='$kept'
"
}

# check_capabilities [FOLDER SYMBOLS]...: without these in the kernel, file capabilities below the folder do nothing.
check_capabilities() {
  tar -xOf /stage/config.tar ./config >/build/kernel-config
  : >/build/inner-folders
  while [ $# -gt 0 ]; do
    for symbol in $2; do
      ! grep -qx "CONFIG_$symbol=y" /build/kernel-config || continue
      path=$(getcap -r "$ROOTFS${1%/}" | grep -vF -f /build/inner-folders | head -n 1)
      path=${path#"$ROOTFS"}
      [ -z "$path" ] || refuse "${path% cap_*} has file capabilities, which need $symbol, but the kernel lacks it." \
        "Add \"$symbol: y\" to the kernel's \"config\"."
    done
    echo "$ROOTFS$1" >>/build/inner-folders
    shift 2
  done
}

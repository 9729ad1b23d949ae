format: 1
description: An archive with numeric owners, for an NFS root
extension: tar.bz2
capabilities: true
default: true
# lbzip2 writes the same bytes with any number of threads.
script: |
  set -- --format=gnu
  [ -z "$(getcap -r "$ROOTFS")" ] || set -- --format=pax --xattrs --xattrs-include=security.capability \
    --pax-option=exthdr.name=%d/PaxHeaders/%f,delete=atime,delete=ctime
  tar --create --file="$IMAGE" --directory="$ROOTFS" "$@" --sort=name --numeric-owner \
    --use-compress-program="lbzip2 -9 -n $JOBS" .
# Unpacking bzip2 takes more than half as long as packing it.
slow-list: true
list: lbzip2 --decompress -n "$JOBS" <"$IMAGE" | list_tar
buildroot:
  symbols: BR2_TARGET_ROOTFS_TAR
  defaults: { BR2_TARGET_ROOTFS_TAR: y }
  covers:
    [
      BR2_TARGET_ROOTFS_TAR_NONE,
      BR2_TARGET_ROOTFS_TAR_GZIP,
      BR2_TARGET_ROOTFS_TAR_BZIP2,
      BR2_TARGET_ROOTFS_TAR_LZ*,
      BR2_TARGET_ROOTFS_TAR_XZ,
      BR2_TARGET_ROOTFS_TAR_ZSTD,
    ]
  notes:
    BR2_TARGET_ROOTFS_TAR !BR2_TARGET_ROOTFS_TAR_BZIP2: The archive is compressed with bzip2.

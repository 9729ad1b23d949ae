format: 1
description: An initramfs, which the kernel unpacks into memory
extension: cpio.gz
default: true
initramfs: true
kernel-needs: [BLK_DEV_INITRD, RD_GZIP]
script: |
  cd "$ROOTFS"
  find . -print0 | sort -z >/build/names
  cpio --create --format=newc --null --reproducible --quiet </build/names >/build/image
  gzip --no-name </build/image >"$IMAGE"
list: |
  gzip --decompress <"$IMAGE" >archive
  mkdir copy && cd copy
  cpio --extract --quiet <../archive
  list_folder .
limits:
  largest-file: 4294967295
buildroot:
  symbols: [BR2_TARGET_ROOTFS_CPIO, BR2_TARGET_ROOTFS_INITRAMFS]
  covers:
    [
      BR2_TARGET_ROOTFS_CPIO_FULL,
      BR2_TARGET_ROOTFS_CPIO_GZIP,
      BR2_TARGET_ROOTFS_CPIO_NONE,
      BR2_TARGET_ROOTFS_CPIO_BZIP2,
      BR2_TARGET_ROOTFS_CPIO_LZ*,
      BR2_TARGET_ROOTFS_CPIO_XZ,
      BR2_TARGET_ROOTFS_CPIO_ZSTD,
    ]
  notes:
    BR2_TARGET_ROOTFS_CPIO_* !BR2_TARGET_ROOTFS_CPIO_GZIP: The archive is compressed with gzip.

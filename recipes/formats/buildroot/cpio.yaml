# What "import" makes of Buildroot's symbols for this format. See "Names in Buildroot" in docs/extending.md.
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

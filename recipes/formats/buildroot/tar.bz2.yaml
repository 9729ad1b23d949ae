# What "import" makes of Buildroot's symbols for this format. See "Names in Buildroot" in docs/extending.md.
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

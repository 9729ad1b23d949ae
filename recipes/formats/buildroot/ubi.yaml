# What "import" makes of Buildroot's symbols for this format. See "Names in Buildroot" in docs/extending.md.
symbols: [BR2_TARGET_ROOTFS_UBI, BR2_TARGET_ROOTFS_UBIFS]
defaults: { BR2_TARGET_ROOTFS_UBI_SUBSIZE: 512 }
keys:
  BR2_TARGET_ROOTFS_UBI_PEBSIZE: { erase-block: $value }
  BR2_TARGET_ROOTFS_UBIFS_MINIOSIZE: { page-size: $value }
  BR2_TARGET_ROOTFS_UBI_SUBSIZE !BR2_TARGET_ROOTFS_UBI_SUBSIZE=0: { sub-page-size: $value }
  BR2_TARGET_ROOTFS_UBIFS_RT_NONE: { compression: none }
  BR2_TARGET_ROOTFS_UBIFS_RT_ZLIB: { compression: zlib }
covers:
  [
    BR2_TARGET_ROOTFS_UBI_SUBSIZE=0,
    BR2_TARGET_ROOTFS_UBIFS_LEBSIZE BR2_TARGET_ROOTFS_UBI,
    BR2_TARGET_ROOTFS_UBIFS_RT_LZO,
    BR2_TARGET_ROOTFS_UBIFS_NONE,
  ]
notes:
  BR2_TARGET_ROOTFS_UBIFS !BR2_TARGET_ROOTFS_UBI: The file system is inside a UBI image. Check its "erase-block".
advice:
  BR2_TARGET_ROOTFS_UBIFS_MAXLEBCNT: Multiply it by the logical block's size, and give ubi that "volume-size".

# What "import" makes of Buildroot's symbols for this format. See "Names in Buildroot" in docs/extending.md.
keys:
  BR2_TARGET_ROOTFS_EROFS_NONE: { compression: none }
  BR2_TARGET_ROOTFS_EROFS_LZMA: { compression: lzma }
covers: [BR2_TARGET_ROOTFS_EROFS_LZ4HC, BR2_TARGET_ROOTFS_EROFS_LZ4HC_LEVEL=9, BR2_TARGET_ROOTFS_EROFS_PCLUSTERSIZE=0]

# What "import" makes of Buildroot's symbols for this format. See "Names in Buildroot" in docs/extending.md.
keys:
  BR2_TARGET_ROOTFS_SQUASHFS4_LZ4: { compression: lz4 }
  BR2_TARGET_ROOTFS_SQUASHFS4_LZO: { compression: lzo }
  BR2_TARGET_ROOTFS_SQUASHFS4_XZ: { compression: xz }
  BR2_TARGET_ROOTFS_SQUASHFS4_ZSTD: { compression: zstd }
  BR2_TARGET_ROOTFS_SQUASHFS_BS_4K: { block-size: 4KiB }
  BR2_TARGET_ROOTFS_SQUASHFS_BS_8K: { block-size: 8KiB }
  BR2_TARGET_ROOTFS_SQUASHFS_BS_16K: { block-size: 16KiB }
  BR2_TARGET_ROOTFS_SQUASHFS_BS_32K: { block-size: 32KiB }
  BR2_TARGET_ROOTFS_SQUASHFS_BS_64K: { block-size: 64KiB }
  BR2_TARGET_ROOTFS_SQUASHFS_BS_256K: { block-size: 256KiB }
  BR2_TARGET_ROOTFS_SQUASHFS_BS_512K: { block-size: 512KiB }
  BR2_TARGET_ROOTFS_SQUASHFS_BS_1024K: { block-size: 1024KiB }
covers:
  [
    BR2_TARGET_ROOTFS_SQUASHFS4_GZIP,
    BR2_TARGET_ROOTFS_SQUASHFS_BS,
    BR2_TARGET_ROOTFS_SQUASHFS_BS_128K,
    BR2_TARGET_ROOTFS_SQUASHFS_PAD,
  ]

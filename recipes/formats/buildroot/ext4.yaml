# What "import" makes of Buildroot's symbols for this format. See "Names in Buildroot" in docs/extending.md.
symbols: BR2_TARGET_ROOTFS_EXT2
defaults: { BR2_TARGET_ROOTFS_EXT2_SIZE: 60M }
keys:
  BR2_TARGET_ROOTFS_EXT2_SIZE: { size: $kibibytes }
  BR2_TARGET_ROOTFS_EXT2_LABEL: { label: $value }
covers:
  - BR2_TARGET_ROOTFS_EXT2_2*
  - BR2_TARGET_ROOTFS_EXT2_3
  - BR2_TARGET_ROOTFS_EXT2_4
  - BR2_TARGET_ROOTFS_EXT2_GEN
  - BR2_TARGET_ROOTFS_EXT2_REV
  - BR2_TARGET_ROOTFS_EXT2_NONE
  - BR2_TARGET_ROOTFS_EXT2_INODES=0
  - BR2_TARGET_ROOTFS_EXT2_INODE_SIZE=256
  - BR2_TARGET_ROOTFS_EXT2_MKFS_OPTIONS=-O*^64bit
notes:
  BR2_TARGET_ROOTFS_EXT2 !BR2_TARGET_ROOTFS_EXT2_4: The file system is ext4, which the kernel must have.

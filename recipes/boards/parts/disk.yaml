# The usual disk: every boot file in a FAT partition, and then the root.
rootfs:
  formats: [ext4]
disk:
  partitions:
    boot: { format: vfat, size: 64MiB, bootable: true, files: ['*'] }
    root: { rootfs: ext4 }

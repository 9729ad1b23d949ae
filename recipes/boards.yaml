# The boards that "run --boot" emulates, by QEMU's name. A kernel's device tree selects one.
format: 1
boards:
  vexpress-a9:
    emulator: arm
    dtb: vexpress-v2p-ca9.dtb
    memory: 512MiB
    flash-size: 64MiB
    command-line: console=ttyAMA0 panic=-1
    # Where each format goes and how the kernel finds it, in order of preference.
    formats:
      cpio: { medium: memory }
      squashfs: { medium: card, root: root=/dev/mmcblk0 rootfstype=squashfs rootwait ro }
      ext4: { medium: card, root: root=/dev/mmcblk0 rootfstype=ext4 rootwait rw }
      jffs2: { medium: flash, root: root=/dev/mtdblock0 rootfstype=jffs2 rw }
      # QEMU's flash times out on the small write that UBI makes before it erases a NOR block.
      ubi: { medium: flash, root: 'ubi.mtd=0 root=ubi0_0 rootfstype=ubifs ro' }

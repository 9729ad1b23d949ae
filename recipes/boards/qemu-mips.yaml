description: The big-endian MIPS Malta board, as QEMU has it. QEMU loads the kernel.
target: { cpu: mips32r2, endian: big, hardening: full }
kernel:
  defconfig: [./linux/common.config, ./linux/virtio.config, ./linux/qemu-mips.config]
  command-line: console=ttyS0
rootfs:
  formats: [ext4]
disk:
  table: mbr
  partitions:
    root: { rootfs: ext4 }
qemu:
  emulator: mips
  tools: [qemu-mips]
  machine: malta
  memory: 256MiB
  args: [-vga, none, -device, virtio-rng-pci, -global, virtio-net-pci.romfile=]
  load-kernel: true
  disk: virtio-pci
  network: virtio-net-pci
  formats:
    cpio: { medium: memory }
    squashfs: { medium: virtio-pci, root: root=/dev/vda ro }
    ext4: { medium: virtio-pci, root: root=/dev/vda rw }
buildroot:
  symbols: BR2_LINUX_KERNEL_CUSTOM_CONFIG_FILE=board/qemu/mips32r2-malta/* BR2_mips
  covers: [BR2_ROOTFS_POST_IMAGE_SCRIPT=board/qemu/post-image.sh, BR2_ROOTFS_POST_*SCRIPT_ARGS=$(BR2_DEFCONFIG)]

description: QEMU's virtual RISC-V machine, through OpenSBI and U-Boot
extends: ./parts/disk.yaml
target: { cpu: riscv64, hardening: full }
bootloader:
  u-boot:
    defconfig: qemu-riscv64_smode_defconfig
  opensbi:
    options: { payload: u-boot.bin }
    build-depends: [u-boot]
kernel:
  defconfig: [./linux/common.config, ./linux/virtio.config, ./linux/qemu-riscv64.config]
  command-line: console=ttyS0
qemu:
  emulator: riscv64
  tools: [qemu-riscv]
  machine: virt
  memory: 512MiB
  args: [-bios, boot/fw_payload.bin, -device, virtio-rng-device]
  disk: virtio-mmio
  network: virtio-net-device

description: Raspberry Pi 4 B
extends: ./parts/raspberrypi.yaml
target: { cpu: cortex-a72, hardening: full }
bootloader:
  raspberrypi: { options: { model: 4 } }
qemu: { machine: raspi4b, memory: 2GiB, dtb: bcm2711-rpi-4-b.dtb }
buildroot: BR2_LINUX_KERNEL_INTREE_DTS_NAME=*bcm2711-rpi-4-b* BR2_aarch64

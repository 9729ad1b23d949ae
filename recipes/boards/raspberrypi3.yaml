description: Raspberry Pi 3 B and B+
extends: ./parts/raspberrypi.yaml
target: { cpu: cortex-a53, hardening: full }
bootloader:
  raspberrypi: { options: { model: 3 } }
buildroot: BR2_LINUX_KERNEL_INTREE_DTS_NAME=*-rpi-3-b* BR2_aarch64 !BR2_PACKAGE_RPI_FIRMWARE_VARIANT_PI4*
qemu: { machine: raspi3b, memory: 1GiB, args: [-serial, 'null'], dtb: bcm2837-rpi-3-b.dtb }

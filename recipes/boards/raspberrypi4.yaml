description: Raspberry Pi 4 B and 400
extends: ./parts/raspberrypi-bcm2711.yaml
kernel:
  dtbs: [broadcom/bcm2711-rpi-4-b, broadcom/bcm2711-rpi-400]
buildroot: BR2_LINUX_KERNEL_INTREE_DTS_NAME=*bcm2711-rpi-4-b* BR2_aarch64
qemu: { dtb: bcm2711-rpi-4-b.dtb }

description: Raspberry Pi Compute Module 4, on its IO board
extends: ./parts/raspberrypi-bcm2711.yaml
kernel:
  dtbs: [broadcom/bcm2711-rpi-cm4-io]
buildroot: BR2_LINUX_KERNEL_INTREE_DTS_NAME=*bcm2711-rpi-cm4* BR2_aarch64 !BR2_LINUX_KERNEL_INTREE_DTS_NAME=*bcm2711-rpi-4-b*

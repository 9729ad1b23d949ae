description: Raspberry Pi Zero 2 W
extends: ./parts/raspberrypi.yaml
target: { cpu: cortex-a53, hardening: full }
bootloader:
  raspberrypi: { options: { model: 3 } }
kernel:
  dtbs: [broadcom/bcm2837-rpi-zero-2-w]
buildroot: BR2_LINUX_KERNEL_INTREE_DTS_NAME=*-rpi-zero-2* BR2_aarch64 !BR2_LINUX_KERNEL_INTREE_DTS_NAME=*-rpi-3-b* !BR2_LINUX_KERNEL_INTREE_DTS_NAME=*bcm2711*
# The Pi 3 A+ has the same chip and as much memory.
qemu:
  machine: raspi3ap
  memory: 512MiB
  # QEMU lacks this driver's registers, and reading them stops the kernel.
  command-line: console=ttyAMA0 initcall_blacklist=bcm2835_power_driver_init
  # QEMU starts with the card on the Wi-Fi's controller. A kernel that finds it there first later hangs in sync.
  without: { add: [/soc/mmc@7e300000] }

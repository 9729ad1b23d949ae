description: Raspberry Pi 3 B and B+
extends: ./parts/raspberrypi.yaml
target: { cpu: cortex-a53, hardening: full }
bootloader:
  raspberrypi: { options: { model: 3 } }
kernel:
  dtbs: [broadcom/bcm2837-rpi-3-b, broadcom/bcm2837-rpi-3-b-plus]
buildroot: BR2_LINUX_KERNEL_INTREE_DTS_NAME=*-rpi-3-b* BR2_aarch64 !BR2_PACKAGE_RPI_FIRMWARE_VARIANT_PI4*
qemu:
  machine: raspi3b
  memory: 1GiB
  dtb: bcm2837-rpi-3-b.dtb
  # QEMU lacks the board's own Ethernet chip, and has another on the same USB controller.
  network: usb-net
  # With QEMU's own address, which is a local one, Linux would name it usb0.
  args: [-global, 'usb-net.mac=00:00:5e:00:53:01']
  # QEMU starts with the card on the Wi-Fi's controller. A kernel that finds it there first later hangs in sync.
  without: { add: [/soc/mmc@7e300000] }

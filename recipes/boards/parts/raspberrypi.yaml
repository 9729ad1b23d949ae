# What every Raspberry Pi has. The 64-bit ones have one kernel, so a build for a second model does not compile it again.
extends: ./disk.yaml
kernel:
  defconfig: [../linux/common.config, ../linux/raspberrypi.config]
  # The header's pins have the second UART, since Bluetooth has the first.
  command-line: console=ttyS1,115200
disk:
  table: mbr
qemu:
  emulator: aarch64
  load-kernel: true
  disk: card
  # QEMU's second UART takes the baud divisor for a mask of interrupts, which then stop or never stop.
  # Where a kernel has cdc_subset, that would take QEMU's USB adapter, and name it usb0.
  command-line: console=ttyAMA0 module_blacklist=cdc_subset
  # A login on that UART would start them. A kernel with drivers for devices on a UART would give the first to Bluetooth.
  without: [/soc/serial@7e215040, /soc/serial@7e201000/bluetooth]
# The Pi's own firmware does not count tries, so U-Boot chooses the slot.
with-update:
  bootloader:
    raspberrypi: { options: { start: u-boot.bin } }
    u-boot:
      defconfig: rpi_arm64_defconfig
      # Without the last, noise on the header's UART could stop the start.
      config: { FIT: y, SHA256: y, SYS_BOOTM_LEN: '0x4000000', BOOTDELAY: '-2' }
with-prebuilt:
  kernel:
    kernel: { debian-package: linux-image-arm64 }
  u-boot:
    bootloader:
      u-boot:
        debian-package: u-boot-rpi
        defconfig: rpi_arm64_defconfig
        boot-files: [u-boot.bin]
        # That build lacks FIT.
        options: { switches-slots: false }

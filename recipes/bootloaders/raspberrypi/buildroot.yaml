# What "import" makes of Buildroot's symbols for this recipe. See "Names in Buildroot" in docs/extending.md.
symbols: BR2_PACKAGE_RPI_FIRMWARE
entry: bootloader/raspberrypi
keys:
  BR2_PACKAGE_RPI_FIRMWARE !BR2_PACKAGE_RPI_FIRMWARE_VARIANT_PI4*: { options: { model: 3 } }
  BR2_PACKAGE_RPI_FIRMWARE BR2_TARGET_UBOOT: { options: { start: u-boot.bin } }
  BR2_PACKAGE_RPI_FIRMWARE BR2_LINUX_KERNEL_CUSTOM_*=*raspberrypi*: { config: { upstream_kernel: 0 } }
  BR2_PACKAGE_RPI_FIRMWARE_VARIANT_PI_X: { boot-files: [start_x.elf, fixup_x.dat] }
  BR2_PACKAGE_RPI_FIRMWARE_VARIANT_PI_CD: { boot-files: [start_cd.elf, fixup_cd.dat] }
  BR2_PACKAGE_RPI_FIRMWARE_VARIANT_PI4_X: { boot-files: [start4x.elf, fixup4x.dat] }
  BR2_PACKAGE_RPI_FIRMWARE_VARIANT_PI4_CD: { boot-files: [start4cd.elf, fixup4cd.dat] }
  BR2_PACKAGE_RPI_FIRMWARE_CONFIG_FILE: { fragments: $paths }
covers:
  - BR2_PACKAGE_RPI_FIRMWARE_BOOTCODE_BIN
  - BR2_PACKAGE_RPI_FIRMWARE_VARIANT_PI
  - BR2_PACKAGE_RPI_FIRMWARE_VARIANT_PI4
  - BR2_PACKAGE_RPI_FIRMWARE_INSTALL_*=n
advice:
  BR2_PACKAGE_RPI_FIRMWARE_CMDLINE_FILE: Put its words under "kernel", as "command-line".
  BR2_PACKAGE_RPI_FIRMWARE_*: Name more of the firmware's files in "boot-files", and device trees under "kernel".

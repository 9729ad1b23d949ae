# What "import" makes of Buildroot's symbols for this recipe. See "Names in Buildroot" in docs/extending.md.
symbols: BR2_TARGET_UBOOT
entry: bootloader/u-boot
defaults: { BR2_TARGET_UBOOT_SPL_NAME: spl/u-boot-spl.bin }
keys:
  BR2_TARGET_UBOOT_CUSTOM_TARBALL_LOCATION: { source: $source }
  BR2_TARGET_UBOOT_CUSTOM_REPO_URL BR2_TARGET_UBOOT_CUSTOM_GIT:
    source: { git: $value, ref: '$value:BR2_TARGET_UBOOT_CUSTOM_REPO_VERSION' }
  BR2_TARGET_UBOOT_BOARDNAME: { defconfig: '$value_defconfig' }
  BR2_TARGET_UBOOT_BOARD_DEFCONFIG: { defconfig: '$value_defconfig' }
  BR2_TARGET_UBOOT_CUSTOM_CONFIG_FILE: { defconfig: $path }
  BR2_TARGET_UBOOT_CONFIG_FRAGMENT_FILES: { fragments: $paths }
  BR2_TARGET_UBOOT_PATCH: { patches: $patches }
  BR2_TARGET_UBOOT_CUSTOM_MAKEOPTS: { make-args: $words }
  BR2_TARGET_UBOOT_FORMAT_DTB: { boot-files: [u-boot.dtb] }
  BR2_TARGET_UBOOT_FORMAT_DTB_BIN: { boot-files: [u-boot-dtb.bin] }
  BR2_TARGET_UBOOT_FORMAT_ELF: { boot-files: [u-boot] }
  BR2_TARGET_UBOOT_FORMAT_REMAKE_ELF: { boot-files: [u-boot.elf] }
  BR2_TARGET_UBOOT_FORMAT_IMG: { boot-files: [u-boot.img] }
  BR2_TARGET_UBOOT_FORMAT_DTB_IMG: { boot-files: [u-boot-dtb.img] }
  BR2_TARGET_UBOOT_FORMAT_IMX: { boot-files: [u-boot.imx] }
  BR2_TARGET_UBOOT_FORMAT_DTB_IMX: { boot-files: [u-boot-dtb.imx] }
  BR2_TARGET_UBOOT_FORMAT_ITB: { boot-files: [u-boot.itb] }
  BR2_TARGET_UBOOT_FORMAT_KWB: { boot-files: [u-boot.kwb] }
  BR2_TARGET_UBOOT_FORMAT_STM32: { boot-files: [u-boot.stm32] }
  BR2_TARGET_UBOOT_FORMAT_CUSTOM_NAME: { boot-files: $words }
  BR2_TARGET_UBOOT_SPL_NAME BR2_TARGET_UBOOT_SPL: { boot-files: $words }
  BR2_TARGET_UBOOT_NEEDS_ATF_BL31: { build-depends: [trusted-firmware] }
  BR2_TARGET_UBOOT_NEEDS_OPENSBI: { build-depends: [opensbi] }
  BR2_PACKAGE_HOST_UBOOT_TOOLS_BOOT_SCRIPT_SOURCE: { script: $path }
  BR2_PACKAGE_HOST_UBOOT_TOOLS_ENVIMAGE_SOURCE: { environment: $path }
covers:
  - BR2_TARGET_UBOOT_CUSTOM_TARBALL
  - BR2_TARGET_UBOOT_CUSTOM_GIT
  - BR2_TARGET_UBOOT_CUSTOM_REPO_VERSION BR2_TARGET_UBOOT_CUSTOM_GIT
  - BR2_TARGET_UBOOT_LATEST_*VERSION
  - BR2_TARGET_UBOOT_VERSION
  - BR2_TARGET_UBOOT_BUILD_SYSTEM_*
  - BR2_TARGET_UBOOT_USE_*
  - BR2_TARGET_UBOOT_FORMAT_BIN
  - BR2_TARGET_UBOOT_FORMAT_BIN=n
  - BR2_TARGET_UBOOT_FORMAT_CUSTOM
  - BR2_TARGET_UBOOT_SPL
  - BR2_TARGET_UBOOT_NEEDS_DTC
  - BR2_TARGET_UBOOT_NEEDS_PYTHON3
  - BR2_TARGET_UBOOT_NEEDS_PYLIBFDT
  - BR2_TARGET_UBOOT_NEEDS_PYELFTOOLS
  - BR2_TARGET_UBOOT_NEEDS_OPENSSL
  - BR2_TARGET_UBOOT_NEEDS_GNUTLS
  - BR2_TARGET_UBOOT_NEEDS_UTIL_LINUX
  - BR2_TARGET_UBOOT_NEEDS_ATF_BL31_BIN
  - BR2_PACKAGE_HOST_UBOOT_TOOLS_BOOT_SCRIPT
  - BR2_PACKAGE_HOST_UBOOT_TOOLS_ENVIMAGE
advice:
  BR2_TARGET_UBOOT_CUSTOM_VERSION*: 'The built-in version is used. For yours, add "source: { url: … }" and run "embtk-docker lock".'
  BR2_TARGET_UBOOT_*: See docs/boards.md for the keys of u-boot.

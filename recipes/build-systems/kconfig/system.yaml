description: A Kconfig configuration, then make
env:
  KCONFIG_DEFCONFIG: defconfig
  KCONFIG_PREFIX: CONFIG_
  # Kbuild would otherwise derive these from CROSS_COMPILE, and so always pick GCC.
  MAKE_VARIABLES: CC AR NM STRIP OBJCOPY
  # Kbuild stamps its programs with the time, the user and the machine.
  KCONFIG_NOTIMESTAMP: '1'
  KBUILD_BUILD_TIMESTAMP: Wed Jan  1 00:00:00 UTC 2025
  KBUILD_BUILD_USER: embtk
  KBUILD_BUILD_HOST: embtk
  KBUILD_BUILD_VERSION: '1'
steps:
  configure: { file: configure.sh }
  build: { file: ../make/build.sh }
  install: { file: ../make/install.sh }

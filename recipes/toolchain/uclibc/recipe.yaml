description: The uClibc-ng C library
license: LGPL-2.1-or-later
homepage: https://uclibc-ng.org
cpe: uclibc-ng_project:uclibc-ng
version: 1.0.35
internal: true
source: debian:uclibc
# clang cannot compile uClibc-ng.
compiler: gcc
depends: [gcc-drivers, linux-headers]
build-depends: libgcc-initial
fragments: defaults.config
env:
  FAMILY: ${{ family }}
  ARCH_NAME: ${{ arch }}
  ABI: ${{ abi }}
  ENDIAN: ${{ endian }}
  FLOAT: ${{ float }}
# Only uClibc-ng's own options know which of its files can be hardened.
hardening: false
when:
  - if: { hardening: full }
    config: { UCLIBC_BUILD_SSP: y, UCLIBC_BUILD_RELRO: y, UCLIBC_BUILD_NOW: y, UCLIBC_BUILD_NOEXECSTACK: y }
build: script
menuconfig-compiles: false
steps:
  configure: { file: configure.sh }
  build: make -j"$JOBS"
  install: { file: install.sh }
rootfs: { password-hashes: [1, 5, 6] }
cost: 90

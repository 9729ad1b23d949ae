description: The uClibc-ng C library
license: LGPL-2.1-or-later
homepage: https://uclibc-ng.org
version: 1.0.35
internal: true
source:
  url: https://ftp.debian.org/debian/pool/main/u/uclibc/uclibc_1.0.35.orig.tar.xz
  sha256: 4d0ee138f037017695a66b556b70f77a0eab8a238819bcb60af890b7b3382a2b
  apt: uclibc/trixie
  snapshot: 07601337238fe06b3ac83ca6d8447326df76fe13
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
build: script
steps:
  configure: { file: configure.sh }
  build: make -j"$JOBS"
  install: { file: install.sh }
cost: 90

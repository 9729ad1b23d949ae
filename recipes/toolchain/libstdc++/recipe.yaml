description: The GNU C++ library
license: GPL-3.0-or-later WITH GCC-exception-3.1
homepage: https://gcc.gnu.org
cpe: gnu:gcc
version: 14.2.0
internal: true
compiler: gcc
depends: libgcc
host-depends: gcc-source
files: ../gcc-libraries
build: script
steps:
  build: { file: build.sh }
  install: |
    . "$FILES/functions.sh"
    install_library libstdc++-v3
cost: 90

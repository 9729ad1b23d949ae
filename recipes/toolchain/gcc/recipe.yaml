description: The GNU compilers, without their libraries
license: GPL-3.0-or-later
homepage: https://gcc.gnu.org
cpe: gnu:gcc
version: 14.2.0
internal: true
kind: tools
depends: binutils
host-depends: gcc-source
tools: gmp
# This is the longest stage of all, and -O2 makes it longer still. The code that GCC generates is the same.
cflags: -O1
env:
  GCC_LANGUAGES: ${{ languages }}
build: script
steps:
  build: { file: build.sh }
  install: { file: install.sh }
cost: 700

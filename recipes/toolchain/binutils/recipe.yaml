description: The GNU assembler, linker and binary tools
license: GPL-3.0-or-later
homepage: https://www.gnu.org/software/binutils/
cpe: gnu:binutils
version: '2.44'
internal: true
kind: tools
source: debian:binutils
# As for GCC.
cflags: -O1
build: script
steps:
  build: { file: build.sh }
  install: { file: install.sh }
cost: 120

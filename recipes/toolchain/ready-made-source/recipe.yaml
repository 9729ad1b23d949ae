# The manifest's "toolchain" gives the source, OWN_TRIPLE and MORE_LIBRARIES: see src/load/project/ready-made.ts.
description: A ready-made toolchain, unpacked, checked, and split into its programs and its sysroot
internal: true
kind: host
compiler: none
files: [../drivers, files]
env:
  TARGET: ${{ triple }}
  FAMILY: ${{ family }}
  CPU: ${{ cpu }}
  CPU_FLAG: ${{ cpu-flag }}
  ABI_FLAGS: ${{ abi-flags }}
  ENDIAN: ${{ endian }}
  BITS: ${{ bits }}
  FLOAT: ${{ float }}
  LOADER: ${{ loader }}
  LIBC: ${{ libc }}
  LANGUAGES: ${{ languages }}
  HARDENING: ${{ hardening }}
build: script
steps:
  prepare: { file: find-compiler.sh }
  configure: { file: compare.sh }
  build: [{ file: sysroot.sh }, { file: drivers.sh }, { file: try.sh }]
  install: |
    mkdir -p "$DESTDIR$PREFIX/ready-made"
    mv /opt/embtk/tools /opt/embtk/sysroot "$DESTDIR$PREFIX/ready-made"
cost: 30

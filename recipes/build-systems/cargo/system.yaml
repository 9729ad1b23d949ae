description: A Rust package or workspace, with Cargo
lock-file: Cargo.lock
build-folders: target
build-depends: rust-drivers
steps:
  configure: { file: configure.sh }
  build: { file: build.sh }
  install: { file: install.sh }
when:
  - unless: { kind: target }
    refuse: >-
      Rust programs are built for the firmware only. For the container, use "build: script" with "tools: rust".
  - if: { compiler: none }
    refuse: >-
      Rust links with the C compiler. Remove "compiler: none".
  - if: { libc: uclibc }
    refuse: Rust is built with glibc or musl. Change the toolchain's "libc".
  - if: { isa: [armv4, mips1, mips2, mips3, mips4, mips32, mips64] }
    refuse: Rust cannot build for ${{ cpu }}. It needs ARMv4T, or release 2 of MIPS.
  - if: { isa: armv4t, libc: musl }
    refuse: >-
      Rust has no target for ARMv4T with musl. Use "libc: glibc".
  - if: { isa: armv5te, float: hard }
    refuse: >-
      Rust has no hard-float target for ARMv5. Use "float: softfp".
  - if: { family: arm, endian: big }
    refuse: >-
      Rust has no target for big-endian ${{ cpu }}. Use "endian: little".
  - if: { family: aarch64, endian: big, libc: musl }
    refuse: >-
      Rust has no target for big-endian AArch64 with musl. Use "libc: glibc".
  - if: { abi: n32 }
    refuse: >-
      Rust has no target for the n32 ABI. Use "abi: n64" or "abi: o32".
  - if: { abi: o32, libc: musl, float: hard }
    refuse: >-
      Rust's target for 32-bit MIPS with musl is soft-float. Use "float: soft", or "libc: glibc".
  - if: { abi: o32, libc: glibc, float: soft }
    refuse: >-
      Rust's target for 32-bit MIPS with glibc is hard-float. Use "libc: musl".
  - if: { abi: n64, float: soft }
    refuse: >-
      Rust's targets for 64-bit MIPS are hard-float. Use "abi: o32" and "libc: musl".

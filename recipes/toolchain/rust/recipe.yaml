# What Rust cannot build for is refused in ../../build-systems/cargo/system.yaml.
description: The host image's Rust compiler, and its name for the target
internal: true
version: 1.85.1
version-from: rust
versions:
  1.85.1: { exports: { tools: rust } }
  1.99.1: { exports: { tools: rust-1.99 } }
exports:
  env:
    # Build scripts compile C for the container too.
    HOST_CC: gcc
    HOST_CXX: g++
    HOST_AR: ar
    HOST_CFLAGS: -O2
    HOST_CXXFLAGS: -O2
    PKG_CONFIG_ALLOW_CROSS: '1'
    CARGO_NET_OFFLINE: 'true'
    # The target is RUST_ARCH-unknown-linux-RUST_LIBC, and then RUST_ABI.
    RUST_ARCH: ${{ arch }}
    RUST_LIBC: ${{ libc }}
    RUST_ABI: ''
when:
  - if: { libc: glibc }
    exports: { env: { RUST_LIBC: gnu } }
  - if: { family: arm }
    exports: { env: { RUST_ARCH: armv7, RUST_ABI: eabi } }
  - if: { family: arm, float: hard }
    exports: { env: { RUST_ABI: eabihf } }
  - if: { isa: [armv6, armv6k, armv6t2] }
    exports: { env: { RUST_ARCH: arm } }
  - if: { isa: [armv4t, armv5te] }
    exports: { env: { RUST_ARCH: '${{ isa }}' } }
  - if: { family: aarch64, endian: big }
    exports: { env: { RUST_ARCH: aarch64_be } }
  - if: { family: riscv }
    exports: { env: { RUST_ARCH: '${{ arch }}gc' } }
  - if: { family: mips, endian: little }
    exports: { env: { RUST_ARCH: '${{ arch }}el' } }
  - if: { abi: n64 }
    exports: { env: { RUST_ABI: abi64 } }

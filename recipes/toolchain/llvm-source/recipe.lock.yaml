# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:llvm-toolchain-19:
    version: 1:19.1.7-3
    url: https://ftp.debian.org/debian/pool/main/l/llvm-toolchain-19/llvm-toolchain-19_19.1.7.orig.tar.xz
    sha256: ae498f3bc58ae2d9f64ef5f0c035c4240152bf015a5b7738b15c22e93bdc97ce
    apt: llvm-toolchain-19/trixie
    snapshot: 2d1e546e5c16e03dfc3cf9e17c76685119fe072b

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:binutils:
    version: 2.44-3
    url: https://ftp.debian.org/debian/pool/main/b/binutils/binutils_2.44.orig.tar.xz
    sha256: c41a0272424f41bb01bf828e7ffef1b2d59d1788064fd6b5f1d971717e9320b8
    apt: binutils/trixie
    snapshot: 72d64195ae49688a3e4f1e0c2822a87e9286d9d1

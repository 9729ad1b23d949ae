# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libmnl:
    version: 1.0.5-3
    url: https://ftp.debian.org/debian/pool/main/libm/libmnl/libmnl_1.0.5.orig.tar.bz2
    sha256: 274b9b919ef3152bfb3da3a13c950dd60d6e2bcd54230ffeca298d03b40d0525
    apt: libmnl/trixie
    snapshot: 63c6456b77f7978a7b37e62c1b38346b2ef2d91c

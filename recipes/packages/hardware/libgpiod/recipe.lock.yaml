# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libgpiod:
    version: 2.2.1-2+deb13u1
    url: https://ftp.debian.org/debian/pool/main/libg/libgpiod/libgpiod_2.2.1.orig.tar.xz
    sha256: 0e948049c309b87c220fb24ee0d605d7cd5b72f22376e608470903fffa2d4b18
    apt: libgpiod/trixie
    snapshot: dba48e63132a1b79387b7e02bf423d3c946b5895

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libxrender:
    version: 1:0.9.12-1
    url: https://ftp.debian.org/debian/pool/main/libx/libxrender/libxrender_0.9.12.orig.tar.gz
    sha256: 0fff64125819c02d1102b6236f3d7d861a07b5216d8eea336c3811d31494ecf7
    apt: libxrender/trixie
    snapshot: d88cb1675496ebbe85d72a5e3fe58303173d5651

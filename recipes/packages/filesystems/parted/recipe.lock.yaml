# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:parted:
    version: 3.6-5+deb13u1
    url: https://ftp.debian.org/debian/pool/main/p/parted/parted_3.6.orig.tar.xz
    sha256: 3b43dbe33cca0f9a18601ebab56b7852b128ec1a3df3a9b30ccde5e73359e612
    apt: parted/trixie
    snapshot: b83f10e654250a69dd9278f4425802c1b7fb0c74

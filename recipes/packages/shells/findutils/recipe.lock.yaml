# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:findutils:
    version: 4.10.0-3
    url: https://ftp.debian.org/debian/pool/main/f/findutils/findutils_4.10.0.orig.tar.xz
    sha256: 1387e0b67ff247d2abde998f90dfbf70c1491391a59ddfecb8ae698789f0a4f5
    apt: findutils/trixie
    snapshot: aa0646445da9aba2ab7823d7298f3a9a40a6b6ad

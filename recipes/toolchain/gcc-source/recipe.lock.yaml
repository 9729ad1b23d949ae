# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:gcc-14:
    version: 14.2.0-19
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14/gcc-14_14.2.0-19.debian.tar.xz
    sha256: 31cbab4bafa48aa1c540497bd8098cbcf98e673778f927651ed944709f687781
    apt: gcc-14/trixie
    snapshot: 47c1fc8b2b6a5643058a6d903ba5734cae7c03b7
  debian:gcc-14:
    version: 14.2.0-19
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14/gcc-14_14.2.0.orig.tar.gz
    sha256: e162a5ef3f0077ecae598c6556908d2ab80841532df3398072a96a6df6e6aa29
    apt: gcc-14/trixie
    snapshot: 40f4fae7a993865facd67321c28b95ef19aa7ab1

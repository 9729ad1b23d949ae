# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:openblas:
    version: 0.3.29+ds-3
    url: https://ftp.debian.org/debian/pool/main/o/openblas/openblas_0.3.29+ds.orig.tar.xz
    sha256: eb691e2cff83799400da22aa6ab93ebaa346ad317fea578b7ae119e226ce1b01
    apt: openblas/trixie
    snapshot: 9b3f6f849e8e8057b75e333a828cb2deccd668cf

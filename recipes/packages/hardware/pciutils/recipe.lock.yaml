# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:pciutils:
    version: 1:3.13.0-2
    url: https://ftp.debian.org/debian/pool/main/p/pciutils/pciutils_3.13.0.orig.tar.gz
    sha256: a03c88a0aab709b1697ca1753766f443e78297f84c7bcd80a82c1422edd7cb42
    apt: pciutils/trixie
    snapshot: d6ba830db23ad8d8fac5cd5f5b406b7cbaacb79b

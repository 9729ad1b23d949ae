# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:kmod:
    version: 34.2-2
    url: https://ftp.debian.org/debian/pool/main/k/kmod/kmod_34.2-2.debian.tar.xz
    sha256: 93c9d227cf07a7c18a7292a79e51c94a6ea23e0ef4626ab2c31b5d711c73cefe
    apt: kmod/trixie
    snapshot: cae7eeaa09da06449a3202ebd921fc87d477ef4b
  debian:kmod:
    version: 34.2-2
    url: https://ftp.debian.org/debian/pool/main/k/kmod/kmod_34.2.orig.tar.xz
    sha256: 012d16e2099115486d8aa9f2c2a23d058d3d0cad83113a60512647d25d3869e8
    apt: kmod/trixie
    snapshot: 8ff9bf7518ecb95e1d35a1fef94346924416e30d

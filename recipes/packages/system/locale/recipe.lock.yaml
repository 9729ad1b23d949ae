# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:glibc:
    version: 2.41-12+deb13u5
    url: https://ftp.debian.org/debian/pool/main/g/glibc/glibc_2.41.orig.tar.xz
    sha256: f24aa441021121a79266f0d75242706cab8843a47901fefe74527491807f1998
    apt: glibc/trixie
    snapshot: ecf54de179ba3fb468949af843c8270979e53cc8

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:bluez:
    version: 5.82-1.1
    url: https://ftp.debian.org/debian/pool/main/b/bluez/bluez_5.82-1.1.debian.tar.xz
    sha256: dd32f06a527859709055912ac8c8a0377030f7f34d7d6a9cc7f5938ed8bac659
    apt: bluez/trixie
    snapshot: 6344c74e217aa7331439e67960367009f3f0a16a
  debian:bluez:
    version: 5.82-1.1
    url: https://ftp.debian.org/debian/pool/main/b/bluez/bluez_5.82.orig.tar.gz
    sha256: 818e2bfa64d3d26b49cc857448f00f4fc7bb76949266de8d7f4c07f8057bf95c
    apt: bluez/trixie
    snapshot: 0bb92dc27b684d818d222d58b7c715860829fe7a

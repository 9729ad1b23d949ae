# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:arm-trusted-firmware:
    version: 2.12.1+dfsg-1
    url: https://ftp.debian.org/debian/pool/main/a/arm-trusted-firmware/arm-trusted-firmware_2.12.1+dfsg.orig.tar.xz
    sha256: 332c08d71867b7f0dce0bce4cb2abd80f19cb3e0a2de6fe07245c111189d6fb7
    apt: arm-trusted-firmware/trixie
    snapshot: 37992bd102f650a3e7ae9ca755c01c34a0202da1

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:linux:
    version: 6.12.107-1
    url: https://ftp.debian.org/debian/pool/main/l/linux/linux_6.12.107.orig.tar.xz
    sha256: efc76d3c78a5d65f42724118c437d11db1c9f6309a5f024ee9a8b1978fdc6919
    apt: linux/trixie
    snapshot: b3363e415e6a3fb869b4d43a2e35eba07f0902f6

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:sord/bookworm:
    version: 0.16.14+git221008-1
    url: https://ftp.debian.org/debian/pool/main/s/sord/sord_0.16.14+git221008.orig.tar.xz
    sha256: c068eee70b5b2a447d57cabf1538cc354e3f8b81c61a8d150ee48a3ba1fa7362
    apt: sord/bookworm
    snapshot: 73bf57fde49eeada32b0f176b441ad238123c1d6

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:python3-charset-normalizer:
    version: 3.4.2-1
    url: https://ftp.debian.org/debian/pool/main/p/python-charset-normalizer/python3-charset-normalizer_3.4.2-1_amd64.deb
    sha256: 84acc2d79eb675e00c41a8031157e87529a97bc550430d9a6146069285fee8bc
    apt: python3-charset-normalizer/trixie
    snapshot: 3efacc156f6ff055003b459c7fd925cc9635cc00

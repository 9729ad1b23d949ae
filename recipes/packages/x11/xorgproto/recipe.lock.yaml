# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:x11proto-dev:
    version: 2024.1-1
    url: https://ftp.debian.org/debian/pool/main/x/xorgproto/x11proto-dev_2024.1-1_all.deb
    sha256: 6a6764500eb8171d3cd6d793c09902974f8ea87bd20c68d9eac5f1eeaf3fc407
    apt: x11proto-dev/trixie
    snapshot: 88cfc604a8675a9b06a8f6aa6dcea9e0ea7e3c8b

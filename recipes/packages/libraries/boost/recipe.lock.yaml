# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:boost1.83:
    version: 1.83.0-4.2
    url: https://ftp.debian.org/debian/pool/main/b/boost1.83/boost1.83_1.83.0.orig.tar.xz
    sha256: 404df4b4072fc7f2d4483d4fc2d61ff6f554dd80c9a812652684d5952e881c91
    apt: boost1.83/trixie
    snapshot: 50759f49cde0e3ca57393c5f97924a536a7ee541

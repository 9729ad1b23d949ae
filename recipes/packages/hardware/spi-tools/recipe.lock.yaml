# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:spi-tools:
    version: 0.8.4-1
    url: https://ftp.debian.org/debian/pool/main/s/spi-tools/spi-tools_0.8.4-1.debian.tar.xz
    sha256: fc8aaa6ec631a1faadd2378cf36e1259448997687a2d8e55adca0c1f44ac27ad
    apt: spi-tools/trixie
    snapshot: 5f3017b4c5abb54a8d68802ea27b4c55251c7a08
  debian:spi-tools:
    version: 0.8.4-1
    url: https://ftp.debian.org/debian/pool/main/s/spi-tools/spi-tools_0.8.4.orig.tar.gz
    sha256: 201ffcb53e64f28a05aa0a8de5686f7ac644268da1305c0d5f70a3d96b4a22ce
    apt: spi-tools/trixie
    snapshot: eaa213cd53437df5fe29a14c4cd53ee8d7fb9c72

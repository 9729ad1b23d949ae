# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libxfixes:
    version: 1:6.0.0-2
    url: https://ftp.debian.org/debian/pool/main/libx/libxfixes/libxfixes_6.0.0.orig.tar.gz
    sha256: 82045da5625350838390c9440598b90d69c882c324ca92f73af9f0e992cb57c7
    apt: libxfixes/trixie
    snapshot: cc423279168f3d39bc69bfb224bf72235bc6b6a3

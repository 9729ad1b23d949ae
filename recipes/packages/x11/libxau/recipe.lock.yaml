# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libxau:
    version: 1:1.0.11-1
    url: https://ftp.debian.org/debian/pool/main/libx/libxau/libxau_1.0.11.orig.tar.gz
    sha256: 3a321aaceb803577a4776a5efe78836eb095a9e44bbc7a465d29463e1a14f189
    apt: libxau/trixie
    snapshot: 04415dc4640acb6a2acfa9858be36d7802704eaa

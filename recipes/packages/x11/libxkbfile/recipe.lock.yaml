# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libxkbfile:
    version: 1:1.1.0-1
    url: https://ftp.debian.org/debian/pool/main/libx/libxkbfile/libxkbfile_1.1.0.orig.tar.gz
    sha256: 2a92adda3992aa7cbad758ef0b8dfeaedebb49338b772c64ddf369d78c1c51d3
    apt: libxkbfile/trixie
    snapshot: 927466266d55f953d548b10767a046620ba7165e

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libx11:
    version: 2:1.8.12-1
    url: https://ftp.debian.org/debian/pool/main/libx/libx11/libx11_1.8.12.orig.tar.gz
    sha256: 220fbcf54b6e4d8dc40076ff4ab87954358019982490b33c7802190b62d89ce1
    apt: libx11/trixie
    snapshot: 5600992b00e875f72ad24b8962b5c62f3744a117

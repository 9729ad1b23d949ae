# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:gdb:
    version: 16.3-1
    url: https://ftp.debian.org/debian/pool/main/g/gdb/gdb_16.3.orig.tar.xz
    sha256: 99c11713693d81d5463733c29333f2c06c358b730c911b2438a849b26ca4b6b6
    apt: gdb/trixie
    snapshot: ecf52df6b38ab08776ebe4405f561a8cacfbba31

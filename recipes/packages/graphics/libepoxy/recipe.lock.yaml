# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libepoxy:
    version: 1.5.10-2
    url: https://ftp.debian.org/debian/pool/main/libe/libepoxy/libepoxy_1.5.10.orig.tar.gz
    sha256: a7ced37f4102b745ac86d6a70a9da399cc139ff168ba6b8002b4d8d43c900c15
    apt: libepoxy/trixie
    snapshot: f86e817b293eb30ca1e26d159de3a5903ee92f54

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:wireless-tools:
    version: 30~pre9-18
    url: https://ftp.debian.org/debian/pool/main/w/wireless-tools/wireless-tools_30~pre9.orig.tar.gz
    sha256: abd9c5c98abf1fdd11892ac2f8a56737544fe101e1be27c6241a564948f34c63
    apt: wireless-tools/trixie
    snapshot: 41db5ced9ed3d8d3cc104ce43c19af1d72f07eec

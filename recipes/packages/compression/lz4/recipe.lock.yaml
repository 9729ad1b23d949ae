# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:lz4:
    version: 1.10.0-4
    url: https://ftp.debian.org/debian/pool/main/l/lz4/lz4_1.10.0.orig.tar.gz
    sha256: 537512904744b35e232912055ccf8ec66d768639ff3abe5788d90d792ec5f48b
    apt: lz4/trixie
    snapshot: e6a01c6d457365f9e26bc440394daab80ab0aff0

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:lzo2:
    version: 2.10-3
    url: https://ftp.debian.org/debian/pool/main/l/lzo2/lzo2_2.10.orig.tar.gz
    sha256: c0f892943208266f9b6543b3ae308fab6284c5c90e627931446fb49b4221a072
    apt: lzo2/trixie
    snapshot: 4924676a9bae5db58ef129dc1cebce3baa3c4b5d

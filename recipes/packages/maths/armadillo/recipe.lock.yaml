# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:armadillo/bookworm:
    version: 1:11.4.2+dfsg-1
    url: https://ftp.debian.org/debian/pool/main/a/armadillo/armadillo_11.4.2+dfsg.orig.tar.xz
    sha256: dcede140fff45c724e2059a7736ba195e79a0cbf34a1a871358efde84c977478
    apt: armadillo/bookworm
    snapshot: 606182f4847aead9e06d526ded0e9964d06b85be

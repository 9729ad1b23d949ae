# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libonig:
    version: 6.9.9-1
    url: https://ftp.debian.org/debian/pool/main/libo/libonig/libonig_6.9.9.orig.tar.gz
    sha256: 001aa1202e78448f4c0bf1a48c76e556876b36f16d92ce3207eccfd61d99f2a0
    apt: libonig/trixie
    snapshot: 83e7f2e1142baa9a545e7e1c49a0c81e8828e31e

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:xft:
    version: 2.3.6-1
    url: https://ftp.debian.org/debian/pool/main/x/xft/xft_2.3.6.orig.tar.gz
    sha256: b7e59f69e0bbabe9438088775f7e5a7c16a572e58b11f9722519385d38192df5
    apt: xft/trixie
    snapshot: b07e4b6c9d22d91a3544728bf4d8bd64a12bf03c

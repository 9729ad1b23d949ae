# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:keyutils:
    version: 1.6.3-6
    url: https://ftp.debian.org/debian/pool/main/k/keyutils/keyutils_1.6.3.orig.tar.gz
    sha256: a61d5706136ae4c05bd48f86186bcfdbd88dd8bd5107e3e195c924cfc1b39bb4
    apt: keyutils/trixie
    snapshot: 7e5112d68eef5677e474d062282a0e1d1f19904c

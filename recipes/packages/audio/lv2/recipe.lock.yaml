# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:lv2:
    version: 1.18.10-2
    url: https://ftp.debian.org/debian/pool/main/l/lv2/lv2_1.18.10.orig.tar.xz
    sha256: 78c51bcf21b54e58bb6329accbb4dae03b2ed79b520f9a01e734bd9de530953f
    apt: lv2/trixie
    snapshot: d1a13a3a2edc5bc6809b58a69c9f6a17cfc5c79c

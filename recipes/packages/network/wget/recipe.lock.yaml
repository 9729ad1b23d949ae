# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:wget/forky:
    version: 1.25.0-3
    url: https://ftp.debian.org/debian/pool/main/w/wget/wget_1.25.0-3.debian.tar.xz
    sha256: e06c0a278de51507b08080e2fd1ad2cb069b77c45ef8475fc3975d68b0105c73
    apt: wget/forky
    snapshot: d6f9f1fe408e459ca4475745186c04148f719dfe
  debian:wget:
    version: 1.25.0-2
    url: https://ftp.debian.org/debian/pool/main/w/wget/wget_1.25.0.orig.tar.gz
    sha256: 766e48423e79359ea31e41db9e5c289675947a7fcf2efdcedb726ac9d0da3784
    apt: wget/trixie
    snapshot: 939b74b0759a2e5f57ec9ac12f5b4403fd9cf5cf

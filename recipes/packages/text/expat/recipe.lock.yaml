# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:expat:
    version: 2.9.0-1~deb13u1
    url: https://ftp.debian.org/debian/pool/main/e/expat/expat_2.9.0.orig.tar.gz
    sha256: 6e8ce7b52ebbaa423c59becc7cf1e6875c42e49228c062ac8123c10e700cec27
    apt: expat/trixie
    snapshot: 757c277106dfab05e1ad895d31ed63c82b438c04

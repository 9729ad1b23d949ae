# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:at-spi2-core:
    version: 2.56.2-1+deb13u2
    url: https://ftp.debian.org/debian/pool/main/a/at-spi2-core/at-spi2-core_2.56.2.orig.tar.xz
    sha256: e1b1c9836a8947852f7440c32e23179234c76bd98cd9cc4001f376405f8b783b
    apt: at-spi2-core/trixie
    snapshot: 521757c0cdb4031717ac2e3b595a7f43c025608f

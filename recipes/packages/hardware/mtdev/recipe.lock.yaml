# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:mtdev:
    version: 1.1.7-1
    url: https://ftp.debian.org/debian/pool/main/m/mtdev/mtdev_1.1.7.orig.tar.gz
    sha256: a55bd02a9af4dd266c0042ec608744fff3a017577614c057da09f1f4566ea32c
    apt: mtdev/trixie
    snapshot: 6bcf492f62f10ff71cc2b8a83e87f73edba0ea6a

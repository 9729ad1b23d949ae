# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:python3.13:
    version: 3.13.5-2+deb13u5
    url: https://ftp.debian.org/debian/pool/main/p/python3.13/python3.13_3.13.5-2+deb13u5.debian.tar.xz
    sha256: a51f456e654ce2c9b40cc1db8005e5041cdb0b2c3aa96ab0871c49fe95280366
    apt: python3.13/trixie
    snapshot: 412b8df93c26d980ddcb4407728ec93504a898fa
  debian:python3.13:
    version: 3.13.5-2+deb13u5
    url: https://ftp.debian.org/debian/pool/main/p/python3.13/python3.13_3.13.5.orig.tar.xz
    sha256: 93e583f243454e6e9e4588ca2c2662206ad961659863277afcdb96801647d640
    apt: python3.13/trixie
    snapshot: dbf3aed444cbb2221eabfb52688aa371423aa0ba

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:nettle:
    version: 3.10.1-1
    url: https://ftp.debian.org/debian/pool/main/n/nettle/nettle_3.10.1-1.debian.tar.xz
    sha256: 2d40d02ddac5985d8833532a17a0ef96cb685ee0547ee9617ec13793b22e34c6
    apt: nettle/trixie
    snapshot: a893d45b20ec91e65f1a8645e50619e788e277b7
  debian:nettle:
    version: 3.10.1-1
    url: https://ftp.debian.org/debian/pool/main/n/nettle/nettle_3.10.1.orig.tar.gz
    sha256: b0fcdd7fc0cdea6e80dcf1dd85ba794af0d5b4a57e26397eee3bc193272d9132
    apt: nettle/trixie
    snapshot: 7b2881587b42d0748de55a39491c14f96adde821

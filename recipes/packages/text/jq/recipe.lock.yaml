# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:jq:
    version: 1.7.1-6+deb13u4
    url: https://ftp.debian.org/debian/pool/main/j/jq/jq_1.7.1-6+deb13u4.debian.tar.xz
    sha256: 212a072699dfaaff63406ce9f846827ba00b048726f1c644d159cffb1008b067
    apt: jq/trixie
    snapshot: 87eca0e72d5002a02196d5568d58c6c76d3d64d0
  debian:jq:
    version: 1.7.1-6+deb13u4
    url: https://ftp.debian.org/debian/pool/main/j/jq/jq_1.7.1.orig.tar.gz
    sha256: fc75b1824aba7a954ef0886371d951c3bf4b6e0a921d1aefc553f309702d6ed1
    apt: jq/trixie
    snapshot: b84066c8abfda37b1eff2d4f9bc2187951e281e2

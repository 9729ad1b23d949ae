# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libnftnl:
    version: 1.2.9-1
    url: https://ftp.debian.org/debian/pool/main/libn/libnftnl/libnftnl_1.2.9.orig.tar.xz
    sha256: e8c216255e129f26270639fee7775265665a31b11aa920253c3e5d5d62dfc4b8
    apt: libnftnl/trixie
    snapshot: 67f6106de304fc5933ab63e5a2b7058f78667277

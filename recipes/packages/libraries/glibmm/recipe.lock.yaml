# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:glibmm2.4:
    version: 2.66.8-1
    url: https://ftp.debian.org/debian/pool/main/g/glibmm2.4/glibmm2.4_2.66.8.orig.tar.xz
    sha256: 63fe39bb0f6fbd781c5cb02af21519c0451c2284d4969cac94aa5822bc77c2b8
    apt: glibmm2.4/trixie
    snapshot: 4bdef7f31e2a47e8503e00a958f219128661e4bd

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libtirpc:
    version: 1.3.6+ds-1
    url: https://ftp.debian.org/debian/pool/main/libt/libtirpc/libtirpc_1.3.6+ds-1.debian.tar.xz
    sha256: 3aecc6669961a233b6adda8a1d2136777b68dcf64c61dd6986262199b2e5b95b
    apt: libtirpc/trixie
    snapshot: b03e3ed80533e70ad6e872834d42c9e589190057
  debian:libtirpc:
    version: 1.3.6+ds-1
    url: https://ftp.debian.org/debian/pool/main/libt/libtirpc/libtirpc_1.3.6+ds.orig.tar.gz
    sha256: f9eeeb368d733e11f18ddb750a41bdf9089ba5f9476404da848c2cd295624f0d
    apt: libtirpc/trixie
    snapshot: bf97081e84102d60e2c11216044f0a19dfa2e2a5

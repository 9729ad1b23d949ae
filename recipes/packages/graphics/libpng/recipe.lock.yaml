# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libpng1.6:
    version: 1.6.48-1+deb13u6
    url: https://ftp.debian.org/debian/pool/main/libp/libpng1.6/libpng1.6_1.6.48-1+deb13u6.debian.tar.xz
    sha256: 26a8f1c2bed971ad68d3549b7cd9b517e8f2ed2f23f75a7ac348452e25c87133
    apt: libpng1.6/trixie
    snapshot: 2d82bfd126f10845ec1a24d1849f8afc984c661b
  debian:libpng1.6:
    version: 1.6.48-1+deb13u6
    url: https://ftp.debian.org/debian/pool/main/libp/libpng1.6/libpng1.6_1.6.48.orig.tar.gz
    sha256: b17e99026055727e8cba99160c3a9a7f9af788e9f786daeadded5a42243f1dd0
    apt: libpng1.6/trixie
    snapshot: 4a0d9412d92e7052f187ba3287875b0220466306

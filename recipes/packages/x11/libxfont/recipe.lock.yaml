# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libxfont:
    version: 1:2.0.6-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/libx/libxfont/libxfont_2.0.6-1+deb13u1.diff.gz
    sha256: ed42ef32c50c805cb420c9c96acc61af5ec297658d4e59735ab2e83b96243552
    apt: libxfont/trixie
    snapshot: 81931f26fffc9c3ac8b7769729ec37954987394b
  debian:libxfont:
    version: 1:2.0.6-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/libx/libxfont/libxfont_2.0.6.orig.tar.gz
    sha256: a944df7b6837c8fa2067f6a5fc25d89b0acc4011cd0bc085106a03557fb502fc
    apt: libxfont/trixie
    snapshot: 75bfe18f3c528bfb0de0ec5d10594aa90d609aeb

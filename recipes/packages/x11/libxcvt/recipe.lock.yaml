# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libxcvt:
    version: 0.1.3-1
    url: https://ftp.debian.org/debian/pool/main/libx/libxcvt/libxcvt_0.1.3.orig.tar.xz
    sha256: a929998a8767de7dfa36d6da4751cdbeef34ed630714f2f4a767b351f2442e01
    apt: libxcvt/trixie
    snapshot: 2b2053ed1da6664e384971eba51bd6f60bac9179

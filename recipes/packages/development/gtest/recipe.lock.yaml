# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:googletest:
    version: 1.16.0-1
    url: https://ftp.debian.org/debian/pool/main/g/googletest/googletest_1.16.0-1.debian.tar.xz
    sha256: 6db54dc3cfc0b69c26a29a843403bacba7f3ff53df4ad141f48b73d45509353d
    apt: googletest/trixie
    snapshot: 2ff71d1fd7fa956cc7b92a7222521dee49f5bd27
  debian:googletest:
    version: 1.16.0-1
    url: https://ftp.debian.org/debian/pool/main/g/googletest/googletest_1.16.0.orig.tar.gz
    sha256: 2f54382b5d13d6cd0be2afc524f1e510d37f8ba78c2d439c5bea64ef37e30d01
    apt: googletest/trixie
    snapshot: 578667c35c8db30198468d65bd078f9da89e6450

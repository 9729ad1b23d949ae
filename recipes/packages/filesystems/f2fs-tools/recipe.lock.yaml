# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:f2fs-tools:
    version: 1.16.0-1.1
    url: https://ftp.debian.org/debian/pool/main/f/f2fs-tools/f2fs-tools_1.16.0-1.1.debian.tar.xz
    sha256: f961e45386404c30059aa74065adb124d453916cafb9976a914c7d242b4b7694
    apt: f2fs-tools/trixie
    snapshot: c4016b3fd72d0f5080d1309b34e70b817f8a5c6a
  debian:f2fs-tools:
    version: 1.16.0-1.1
    url: https://ftp.debian.org/debian/pool/main/f/f2fs-tools/f2fs-tools_1.16.0.orig.tar.xz
    sha256: fe25b17422f278e5fc0c6ae9977d814fe3122b5bc82dd92a58296fad57263d9c
    apt: f2fs-tools/trixie
    snapshot: 38134d84764b01261506d1534a05314c40d3696d

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:device-tree-compiler:
    version: 1.7.2-2
    url: https://ftp.debian.org/debian/pool/main/d/device-tree-compiler/device-tree-compiler_1.7.2.orig.tar.xz
    sha256: 92d8ca769805ae1f176204230438fe52808f4e1c7944053c9eec0e649b237539
    apt: device-tree-compiler/trixie
    snapshot: 531ef5c31a080d7fd25955a75a29c56f0e0f9f97

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:bash:
    version: 5.2.37-2
    url: https://ftp.debian.org/debian/pool/main/b/bash/bash_5.2.37.orig.tar.xz
    sha256: 370704c9c859f4060b7df19055e43bb9b5fa09d887699cf6ba87885c5485d36a
    apt: bash/trixie
    snapshot: cf4da6fb3798f10b9510ab13fc69a5a9bf75e86e

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:fontconfig:
    version: 2.15.0-2.3
    url: https://ftp.debian.org/debian/pool/main/f/fontconfig/fontconfig_2.15.0.orig.tar.xz
    sha256: 63a0658d0e06e0fa886106452b58ef04f21f58202ea02a94c39de0d3335d7c0e
    apt: fontconfig/trixie
    snapshot: b6137ee5d542c0fe5c96a7724884f2e8e212d275

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:cairo:
    version: 1.18.4-1
    url: https://ftp.debian.org/debian/pool/main/c/cairo/cairo_1.18.4.orig.tar.xz
    sha256: 445ed8208a6e4823de1226a74ca319d3600e83f6369f99b14265006599c32ccb
    apt: cairo/trixie
    snapshot: 0331eaa0ec3b0dfe859b6d966e572dfaac7d1d90

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libmd:
    version: 1.1.0-2
    url: https://ftp.debian.org/debian/pool/main/libm/libmd/libmd_1.1.0.orig.tar.xz
    sha256: 1bd6aa42275313af3141c7cf2e5b964e8b1fd488025caf2f971f43b00776b332
    apt: libmd/trixie
    snapshot: 72718d5ffad112b702ba84fd40900486f8179642

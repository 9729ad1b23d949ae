# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:freetype/bookworm:
    version: 2.12.1+dfsg-5+deb12u4
    url: https://ftp.debian.org/debian/pool/main/f/freetype/freetype_2.12.1+dfsg-5+deb12u4.debian.tar.xz
    sha256: c625a97a78e4c74acd32e5b63b3973c9ea8a5c3d7b7f8f7c02def4421589c61b
    apt: freetype/bookworm
    snapshot: 3e1668250841ea6f6d4e6504d169026bdee9403b
  debian:freetype/bookworm:
    version: 2.12.1+dfsg-5+deb12u4
    url: https://ftp.debian.org/debian/pool/main/f/freetype/freetype_2.12.1+dfsg.orig.tar.xz
    sha256: 7dedb6b9adf331559daea614a83b8de42a753e685ec8e1c4bdb4529eb880b0d1
    apt: freetype/bookworm
    snapshot: f6569c1e046012c6c2c78e673ebb4f6798eeb2bd

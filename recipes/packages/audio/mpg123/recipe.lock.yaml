# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:mpg123:
    version: 1.32.10-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/m/mpg123/mpg123_1.32.10-1+deb13u1.debian.tar.xz
    sha256: cba7a4fd6b2f73b99abaf85eeee96964b31b9695aeed77e6b8e8e50e219ef19f
    apt: mpg123/trixie
    snapshot: c0e0c51a2c159c16fec2b6ef3a6a5fad3350d413
  debian:mpg123:
    version: 1.32.10-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/m/mpg123/mpg123_1.32.10.orig.tar.xz
    sha256: 98867a796fa1eeb161847d211734d585ff61c56712fbc333de416fea7b59de29
    apt: mpg123/trixie
    snapshot: e069646e5490eda8c25f304164309109ccaf980e

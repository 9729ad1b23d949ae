# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:tiff:
    version: 4.7.0-3+deb13u3
    url: https://ftp.debian.org/debian/pool/main/t/tiff/tiff_4.7.0-3+deb13u3.debian.tar.xz
    sha256: c0cbcb717e20a69964bfa7471cbb0137dd39a451434932972bc7fbcdb86345f8
    apt: tiff/trixie
    snapshot: 7189a4f61dbaa8e9bc60ee72c63e335be7008d62
  debian:tiff:
    version: 4.7.0-3+deb13u3
    url: https://ftp.debian.org/debian/pool/main/t/tiff/tiff_4.7.0.orig.tar.bz2
    sha256: 2b8b5c4e79cb2a4651796602e45d6179b7f18bc283feab417b8e881ef7e81862
    apt: tiff/trixie
    snapshot: e1a3bd15b0298feecafa4029ea527189732a073f

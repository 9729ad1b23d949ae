# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libgcrypt20:
    version: 1.11.0-7+deb13u1
    url: https://ftp.debian.org/debian/pool/main/libg/libgcrypt20/libgcrypt20_1.11.0-7+deb13u1.debian.tar.xz
    sha256: 08deb210f65066655791c8d2f1b1a40907abce6e0e0e07e6d2942426c5b4f3b8
    apt: libgcrypt20/trixie
    snapshot: 66f90a6fdb4f496e76038f57c20254c59e56af22
  debian:libgcrypt20:
    version: 1.11.0-7+deb13u1
    url: https://ftp.debian.org/debian/pool/main/libg/libgcrypt20/libgcrypt20_1.11.0.orig.tar.bz2
    sha256: 09120c9867ce7f2081d6aaa1775386b98c2f2f246135761aae47d81f58685b9c
    apt: libgcrypt20/trixie
    snapshot: dd2c68e0685bb99249efeeb06046fae15b5214ba

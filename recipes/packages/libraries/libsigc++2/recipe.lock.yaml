# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libsigc++-2.0:
    version: 2.12.1-3
    url: https://ftp.debian.org/debian/pool/main/libs/libsigc++-2.0/libsigc++-2.0_2.12.1.orig.tar.xz
    sha256: e3a303ff4afc74b21ccdf27f1d1557af8450b00234036991e0c6d75597b186df
    apt: libsigc++-2.0/trixie
    snapshot: ffdde55748a5b24204469b110c1a37f9dfd8994f

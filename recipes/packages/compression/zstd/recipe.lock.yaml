# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libzstd:
    version: 1.5.7+dfsg-1+deb13u1
    url: https://security.debian.org/debian-security/pool/updates/main/libz/libzstd/libzstd_1.5.7+dfsg-1+deb13u1.debian.tar.xz
    sha256: adc44c628b74a7a4eff4fbed4681e8fdc8ffe8e4bc31aa9ea6a41a07a2281d23
    apt: libzstd/trixie-security
    snapshot: 33b7d4fe8fd6451dc92602718f226815366e124b
  debian:libzstd:
    version: 1.5.7+dfsg-1
    url: https://ftp.debian.org/debian/pool/main/libz/libzstd/libzstd_1.5.7+dfsg.orig.tar.xz
    sha256: 0c092ef267edce57ba7f3f2645c861f72eaf5e76273c6c3632869423464b90a5
    apt: libzstd/trixie
    snapshot: 232037627d9d8bd80033e4316bdb62f737c9968f

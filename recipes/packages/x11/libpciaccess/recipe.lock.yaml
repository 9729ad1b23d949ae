# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libpciaccess:
    version: 0.17-3
    url: https://ftp.debian.org/debian/pool/main/libp/libpciaccess/libpciaccess_0.17.orig.tar.gz
    sha256: bf6985a77d2ecb00e2c79da3edfb26b909178ffca3f2e9d14ed0620259ab733b
    apt: libpciaccess/trixie
    snapshot: 377d55446bcba79c0aa1712f7a2044bc2d00310a

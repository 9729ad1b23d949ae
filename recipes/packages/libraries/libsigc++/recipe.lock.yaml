# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libsigc++-3.0:
    version: 3.6.0-2
    url: https://ftp.debian.org/debian/pool/main/libs/libsigc++-3.0/libsigc++-3.0_3.6.0.orig.tar.xz
    sha256: 103be20f0d4d0bfc3067f22e53824f6276543dfa824f6ba0e4946eb8044a4ed8
    apt: libsigc++-3.0/trixie
    snapshot: 46fa2f7f36e348835b070d4c1d8ae2463cfdf35a

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libxext:
    version: 2:1.3.4-1
    url: https://ftp.debian.org/debian/pool/main/libx/libxext/libxext_1.3.4.orig.tar.gz
    sha256: 8ef0789f282826661ff40a8eef22430378516ac580167da35cc948be9041aac1
    apt: libxext/trixie
    snapshot: b783a0c17a6cb9105ab0f95fef898904accbcc19

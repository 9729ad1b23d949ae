# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:raptor2:
    version: 2.0.16-6
    url: https://ftp.debian.org/debian/pool/main/r/raptor2/raptor2_2.0.16.orig.tar.gz
    sha256: 089db78d7ac982354bdbf39d973baf09581e6904ac4c92a98c5caadb3de44680
    apt: raptor2/trixie
    snapshot: ed33e72b49145f5b765006f71c4076a54a2dfa49

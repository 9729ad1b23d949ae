# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libsigsegv:
    version: 2.14-1
    url: https://ftp.debian.org/debian/pool/main/libs/libsigsegv/libsigsegv_2.14.orig.tar.gz
    sha256: cdac3941803364cf81a908499beb79c200ead60b6b5b40cad124fd1e06caa295
    apt: libsigsegv/trixie
    snapshot: f2a034bd98935583ad3b1949cb4c4c39abdc484e

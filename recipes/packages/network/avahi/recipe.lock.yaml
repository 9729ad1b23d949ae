# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:avahi:
    version: 0.8-16
    url: https://ftp.debian.org/debian/pool/main/a/avahi/avahi_0.8-16.debian.tar.xz
    sha256: 2e2f0e6c71186226da0a0a6d93f01dd27a41b6169d4970bbfa3615728fed6d13
    apt: avahi/trixie
    snapshot: 819b8e3fb31d915d5cb5388baf5830fadcb643d7
  debian:avahi:
    version: 0.8-16
    url: https://ftp.debian.org/debian/pool/main/a/avahi/avahi_0.8.orig.tar.gz
    sha256: 060309d7a333d38d951bc27598c677af1796934dbd98e1024e7ad8de798fedda
    apt: avahi/trixie
    snapshot: 969a50ae18c8d8e2288435a75666dd076e69852a

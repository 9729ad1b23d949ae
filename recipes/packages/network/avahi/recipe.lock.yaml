# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:avahi/forky:
    version: 0.8-18
    url: https://ftp.debian.org/debian/pool/main/a/avahi/avahi_0.8-18.debian.tar.xz
    sha256: c86a48343533c75ae57e1f66818f9f9a2bb311394188c36f6719c7240d1e7109
    apt: avahi/forky
    snapshot: a197533bf4e85da80fa791a6e279c999512d563e
  debian:avahi:
    version: 0.8-16
    url: https://ftp.debian.org/debian/pool/main/a/avahi/avahi_0.8.orig.tar.gz
    sha256: 060309d7a333d38d951bc27598c677af1796934dbd98e1024e7ad8de798fedda
    apt: avahi/trixie
    snapshot: 969a50ae18c8d8e2288435a75666dd076e69852a

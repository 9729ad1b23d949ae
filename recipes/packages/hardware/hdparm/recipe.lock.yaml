# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:hdparm:
    version: 9.65+ds-1.1
    url: https://ftp.debian.org/debian/pool/main/h/hdparm/hdparm_9.65+ds.orig.tar.xz
    sha256: d6541daca56de332348aa15ba3fa70ad126522bc9e44128aabe07f5213732228
    apt: hdparm/trixie
    snapshot: b8a7f49ae979af7223eaa80253200f48b8f793ee

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:gperf:
    version: 3.2.1-1
    url: https://ftp.debian.org/debian/pool/main/g/gperf/gperf_3.2.1.orig.tar.gz
    sha256: ed5ad317858e0a9badbbada70df40194002e16e8834ac24491307c88f96f9702
    apt: gperf/trixie
    snapshot: e9c86ee5918f755c2e1187f5d755d7a615d5e314

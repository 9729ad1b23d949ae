# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:librsync:
    version: 2.3.4-1.1
    url: https://ftp.debian.org/debian/pool/main/libr/librsync/librsync_2.3.4.orig.tar.gz
    sha256: a7620742b0986d5efa19393ad528c21264a06b448b85c15d774b965a2a949deb
    apt: librsync/trixie
    snapshot: a2ccb511787e2585d4bfdaf5f6646f6f5314a684

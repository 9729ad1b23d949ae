# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libnl3:
    version: 3.7.0-2
    url: https://ftp.debian.org/debian/pool/main/libn/libnl3/libnl3_3.7.0.orig.tar.gz
    sha256: 9fe43ccbeeea72c653bdcf8c93332583135cda46a79507bfd0a483bb57f65939
    apt: libnl3/trixie
    snapshot: 34c0fa84005b1522175d42165f6e885f75b1b8e3

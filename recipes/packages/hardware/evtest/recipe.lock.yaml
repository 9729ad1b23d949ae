# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:evtest/forky:
    version: 1:1.36-1
    url: https://ftp.debian.org/debian/pool/main/e/evtest/evtest_1.36.orig.tar.xz
    sha256: 773ea0acad767c6ab73876bcb52f244dc074b4cf1f94304ebb3cea6a4364b064
    apt: evtest/forky
    snapshot: ec404a78a7ee68d952079f17e6bf0741e3f86a32

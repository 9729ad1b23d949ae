# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:gdisk:
    version: 1.0.10-2
    url: https://ftp.debian.org/debian/pool/main/g/gdisk/gdisk_1.0.10.orig.tar.gz
    sha256: 2abed61bc6d2b9ec498973c0440b8b804b7a72d7144069b5a9209b2ad693a282
    apt: gdisk/trixie
    snapshot: 70c0bfe4290c2893fc957ef7f6156c5e74e469fc

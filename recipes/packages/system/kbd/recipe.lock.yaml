# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:kbd:
    version: 2.7.1-2
    url: https://ftp.debian.org/debian/pool/main/k/kbd/kbd_2.7.1.orig.tar.gz
    sha256: 1fd74ac647c5ba5b3ebe09a204483544c5f1ef89ff42f37a11eab040cac9595d
    apt: kbd/trixie
    snapshot: f9321d65d6f804795acdee8227420c551d43797f

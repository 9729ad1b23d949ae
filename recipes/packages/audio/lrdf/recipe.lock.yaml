# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:liblrdf:
    version: 0.6.1-4
    url: https://ftp.debian.org/debian/pool/main/libl/liblrdf/liblrdf_0.6.1.orig.tar.gz
    sha256: d579417c477ac3635844cd1b94f273ee2529a8c3b6b21f9b09d15f462b89b1ef
    apt: liblrdf/trixie
    snapshot: 898440c3f4c6b2714eb4ff5d268dfcc32b180b0a

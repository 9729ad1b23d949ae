# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:json-c:
    version: 0.18+ds-1
    url: https://ftp.debian.org/debian/pool/main/j/json-c/json-c_0.18+ds.orig.tar.xz
    sha256: f6439962c9622c1f9f4746d5b3daf5e0800c335281b048fab00159f2a29d7daa
    apt: json-c/trixie
    snapshot: 769430f202a3f62d155539d400fe535af244dd92

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:jackd2:
    version: 1.9.22~dfsg-4
    url: https://ftp.debian.org/debian/pool/main/j/jackd2/jackd2_1.9.22~dfsg.orig.tar.gz
    sha256: e9e818a0fbc5d1fd36b0f1a86153ee7cfe10c9d3812fa1f0c6f76b2aa9fb284c
    apt: jackd2/trixie
    snapshot: 17fc10fbb28657777ab3bce2121fec9837569926

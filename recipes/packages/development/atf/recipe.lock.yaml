# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:atf:
    version: 0.22-3
    url: https://ftp.debian.org/debian/pool/main/a/atf/atf_0.22.orig.tar.xz
    sha256: 31e77dc596e4317442b96cdf625e10a92bf837a6e4fc22e548aa9df6d2ae2830
    apt: atf/trixie
    snapshot: def2166732a69912059fe35c3c84e2f5d138e603

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:strace/bookworm:
    version: 6.1-0.1
    url: https://ftp.debian.org/debian/pool/main/s/strace/strace_6.1.orig.tar.xz
    sha256: 2579e9cec37dbb786f6ea0bebd15f40dd561ef2bde2a2a2ecdce5963b01859fd
    apt: strace/bookworm
    snapshot: b451b02579bc473e5f0e559ce40be634026e3f2b

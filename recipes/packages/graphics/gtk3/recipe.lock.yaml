# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:gtk+3.0:
    version: 3.24.49-3
    url: https://ftp.debian.org/debian/pool/main/g/gtk+3.0/gtk+3.0_3.24.49.orig.tar.xz
    sha256: 5ea52c6a28f0e5ecf2e9a3c2facbb30d040b73871fcd5f33cd1317e9018a146e
    apt: gtk+3.0/trixie
    snapshot: ff93d9633771376f74aa6f3d1a6ec96bc26f7565

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:netcat:
    version: 1.10-50
    url: https://ftp.debian.org/debian/pool/main/n/netcat/netcat_1.10-50.debian.tar.xz
    sha256: 9a622c09f542f598094f696c7c1148e54029f1793f4cb9a1573bb7e2e0c07d5d
    apt: netcat/trixie
    snapshot: 885582a08b3236b80dda1c5b5351144cc5c5f1ff
  debian:netcat:
    version: 1.10-50
    url: https://ftp.debian.org/debian/pool/main/n/netcat/netcat_1.10.orig.tar.bz2
    sha256: 64913dc3f0b4a96c3ab04d062d84f28ba6854152c94344e3985458b2aebca3d5
    apt: netcat/trixie
    snapshot: d46f89c122fbe9f7c383cebbc1c7c97b8d0e682c

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:nftables:
    version: 1.1.3-1
    url: https://ftp.debian.org/debian/pool/main/n/nftables/nftables_1.1.3.orig.tar.xz
    sha256: 9c8a64b59c90b0825e540a9b8fcb9d2d942c636f81ba50199f068fde44f34ed8
    apt: nftables/trixie
    snapshot: bbbbc4ed241a5fd16c4e6280cc0c96c6cb47326b

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:iproute2/bookworm:
    version: 6.1.0-3
    url: https://ftp.debian.org/debian/pool/main/i/iproute2/iproute2_6.1.0-3.debian.tar.xz
    sha256: 7d15857b8688ed5bc0ead83a5a944ce052a1b89ad25c9354d60f33ef843a4720
    apt: iproute2/bookworm
    snapshot: db581729e4a20f13992fcff6397a77bc1514ef9a
  debian:iproute2/bookworm:
    version: 6.1.0-3
    url: https://ftp.debian.org/debian/pool/main/i/iproute2/iproute2_6.1.0.orig.tar.xz
    sha256: 5ce12a0fec6b212725ef218735941b2dab76244db7e72646a76021b0537b43ab
    apt: iproute2/bookworm
    snapshot: a10a6b479a641f2d4280c762ce531ebe3f2adb1c

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:lvm2:
    version: 2.03.31-2
    url: https://ftp.debian.org/debian/pool/main/l/lvm2/lvm2_2.03.31.orig.tar.xz
    sha256: 5541d15f739bc62263b551b1d8091ea8fc889a31ed20cdc58ff9f7192d8ecd4a
    apt: lvm2/trixie
    snapshot: 487a14788bff33b1a632a65ffdce256ecc08a4e1

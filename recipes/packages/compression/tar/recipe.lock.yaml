# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:tar:
    version: 1.35+dfsg-3.1
    url: https://ftp.debian.org/debian/pool/main/t/tar/tar_1.35+dfsg-3.1.debian.tar.xz
    sha256: 0d0278034b82ed84dce04a461879b6e1871e4cb416a0ff04d3d35ff05fc30a53
    apt: tar/trixie
    snapshot: 3741fabff56ede7bf8448ef7f5069b25ca36b761
  debian:tar:
    version: 1.35+dfsg-3.1
    url: https://ftp.debian.org/debian/pool/main/t/tar/tar_1.35+dfsg.orig.tar.xz
    sha256: 9ae57e981c1e73c0eebc2b26c9b0c4497fe310ef1d516ea430efb5470b71f7a8
    apt: tar/trixie
    snapshot: d910d9a9dc1252a793ca1837ac4f1080a64fca1f

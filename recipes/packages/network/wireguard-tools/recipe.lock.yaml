# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:wireguard:
    version: 1.0.20210914-3
    url: https://ftp.debian.org/debian/pool/main/w/wireguard/wireguard_1.0.20210914.orig.tar.xz
    sha256: e7d89a601978dddb3cfa33a91cb8f4001dbaabb3da7f570811a7d09c22a509d9
    apt: wireguard/trixie
    snapshot: 6f8066936847e52e00253fe4af6cf4a9da9e1d26

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:nvme-cli:
    version: 2.13-2
    url: https://ftp.debian.org/debian/pool/main/n/nvme-cli/nvme-cli_2.13.orig.tar.xz
    sha256: 400d0688ac4de0df6618e698b8d1c85b29419a79c8f8545b2cfc431c65ee5c7f
    apt: nvme-cli/trixie
    snapshot: 182b9072cf1eaca39acc28dda3adec953765ee2c

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:sed:
    version: 4.9-2+deb13u1
    url: https://ftp.debian.org/debian/pool/main/s/sed/sed_4.9-2+deb13u1.debian.tar.xz
    sha256: 9c9aacda91e02802f33fb6a1a6e86f80be1bc67b92a4dae009e78f77e26e130a
    apt: sed/trixie
    snapshot: c06297931461cd71d87fbf5115980a5a2722d5c7
  debian:sed:
    version: 4.9-2+deb13u1
    url: https://ftp.debian.org/debian/pool/main/s/sed/sed_4.9.orig.tar.xz
    sha256: 6e226b732e1cd739464ad6862bd1a1aba42d7982922da7a53519631d24975181
    apt: sed/trixie
    snapshot: 8ded1b543f1f558cbd5d7b713602f6a8ee84bde4

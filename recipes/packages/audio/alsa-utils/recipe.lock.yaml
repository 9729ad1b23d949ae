# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:alsa-utils/bookworm:
    version: 1.2.8-1
    url: https://ftp.debian.org/debian/pool/main/a/alsa-utils/alsa-utils_1.2.8-1.debian.tar.xz
    sha256: 98df3cb19982847beb364a7fc2ea590de7dc183a02b25af9c70bf1eff41b9c36
    apt: alsa-utils/bookworm
    snapshot: 2e313c33272c2b350910b5dc08eedbc69bc9e788
  debian:alsa-utils/bookworm:
    version: 1.2.8-1
    url: https://ftp.debian.org/debian/pool/main/a/alsa-utils/alsa-utils_1.2.8.orig.tar.bz2
    sha256: e140fa604c351f36bd72167c8860c69d81b964ae6ab53992d6434dde38e9333c
    apt: alsa-utils/bookworm
    snapshot: d6cf080d84c96ab0904fe7f74edadac7d77d47c3

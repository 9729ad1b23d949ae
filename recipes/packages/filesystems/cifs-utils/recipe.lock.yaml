# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:cifs-utils:
    version: 2:7.4-1+deb13u2
    url: https://ftp.debian.org/debian/pool/main/c/cifs-utils/cifs-utils_7.4-1+deb13u2.debian.tar.xz
    sha256: 14cf1d73037d4fcaaa883a6f775cb978a6e6dec9d2102f3368db4fa00111b983
    apt: cifs-utils/trixie
    snapshot: dd683ad2b27d18d3a565d4de318bf453ecd7f9e7
  debian:cifs-utils:
    version: 2:7.4-1+deb13u2
    url: https://ftp.debian.org/debian/pool/main/c/cifs-utils/cifs-utils_7.4.orig.tar.bz2
    sha256: 53353d05c30b4fc9dac006a8f0c5054cdd8a1834c176313c91e4694025c4b891
    apt: cifs-utils/trixie
    snapshot: 4735e4c9bce71cc6fafaaf1cba095f858d279d54

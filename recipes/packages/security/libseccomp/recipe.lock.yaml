# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libseccomp:
    version: 2.6.0-2
    url: https://ftp.debian.org/debian/pool/main/libs/libseccomp/libseccomp_2.6.0-2.debian.tar.xz
    sha256: ed705ec85719403e77d004c99c0b06b795f090c66fcae265c4bcf37ffea9cc27
    apt: libseccomp/trixie
    snapshot: 2e7b2ad26b39ade9ee22652047d2c2c40a04991b
  debian:libseccomp:
    version: 2.6.0-2
    url: https://ftp.debian.org/debian/pool/main/libs/libseccomp/libseccomp_2.6.0.orig.tar.gz
    sha256: 83b6085232d1588c379dc9b9cae47bb37407cf262e6e74993c61ba72d2a784dc
    apt: libseccomp/trixie
    snapshot: 2eb0222d379756bd5f0a52c0488a20e3311bbf00

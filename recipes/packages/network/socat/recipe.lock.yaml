# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:socat:
    version: 1.8.0.3-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/s/socat/socat_1.8.0.3-1+deb13u1.debian.tar.xz
    sha256: 2c19480da54317ad12d7e9b176bc23bde368b38756ed87aca3712b753ef83e86
    apt: socat/trixie
    snapshot: e75fea3c239c7a72ba02d7eae1ecc58da8bdc456
  debian:socat:
    version: 1.8.0.3-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/s/socat/socat_1.8.0.3.orig.tar.bz2
    sha256: 01eb017361d95bb3a6941e840b59e4463a3fabf92df4154ed02b16a2ed6a0095
    apt: socat/trixie
    snapshot: 3bb44ae67b846dc76a3fe717ef3380928c9ee340

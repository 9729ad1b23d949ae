# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:dosfstools:
    version: 4.2-1.2
    url: https://ftp.debian.org/debian/pool/main/d/dosfstools/dosfstools_4.2-1.2.debian.tar.xz
    sha256: 20a5b272fcde74a5e374e328c5201f1ce3576c21c849ba7ba7fd8a1e8c35263d
    apt: dosfstools/trixie
    snapshot: 20c36fdac3327a5a19dec53bff88cf9e6b274fb2
  debian:dosfstools:
    version: 4.2-1.2
    url: https://ftp.debian.org/debian/pool/main/d/dosfstools/dosfstools_4.2.orig.tar.gz
    sha256: 64926eebf90092dca21b14259a5301b7b98e7b1943e8a201c7d726084809b527
    apt: dosfstools/trixie
    snapshot: 14efc68c64987a9067b6a919ad2870007247686b

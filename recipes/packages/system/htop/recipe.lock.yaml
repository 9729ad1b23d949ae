# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:htop:
    version: 3.4.1-5
    url: https://ftp.debian.org/debian/pool/main/h/htop/htop_3.4.1.orig.tar.gz
    sha256: af9ec878f831b7c27d33e775c668ec79d569aa781861c995a0fbadc1bdb666cf
    apt: htop/trixie
    snapshot: 9fdbcd25712332a39529193243c8f1ead67c7656

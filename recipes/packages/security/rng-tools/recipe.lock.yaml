# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:rng-tools5:
    version: 5-4.1
    url: https://ftp.debian.org/debian/pool/main/r/rng-tools5/rng-tools5_5-4.1.debian.tar.xz
    sha256: d0fea31d0c4bc76a4dfef4b49d00f89ac4dadd88dee6ab5a6ebd4b5a3ec171f3
    apt: rng-tools5/trixie
    snapshot: 4397bf858e37ab43a927314454869ed3afe0b0bb
  debian:rng-tools5:
    version: 5-4.1
    url: https://ftp.debian.org/debian/pool/main/r/rng-tools5/rng-tools5_5.orig.tar.gz
    sha256: 9121f12d077878665c86cf2cbc97e9cbc94e3168cf7efa661b728428bc97a362
    apt: rng-tools5/trixie
    snapshot: 6e8bb66b0dd4633db04112ea053ba6161475231c

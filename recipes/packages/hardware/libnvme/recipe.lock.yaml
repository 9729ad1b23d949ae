# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libnvme:
    version: 1.13-2
    url: https://ftp.debian.org/debian/pool/main/libn/libnvme/libnvme_1.13.orig.tar.xz
    sha256: b766b9434d6c735f5f51bec369e7e85bdb42548a0d85541ec46e0e5d8ef24193
    apt: libnvme/trixie
    snapshot: 26180409c603dc0e9f9dd9569305499e5c70e97e

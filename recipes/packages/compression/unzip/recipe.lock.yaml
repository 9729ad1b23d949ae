# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:unzip:
    version: 6.0-29+deb13u1
    url: https://ftp.debian.org/debian/pool/main/u/unzip/unzip_6.0-29+deb13u1.debian.tar.xz
    sha256: 32716adbdf903ee4e7e28f8c9884fc3459b22b2214e0ff4cefc0ab9839f43481
    apt: unzip/trixie
    snapshot: e454737ecda044fbfa4172f282d1b437a1257939
  debian:unzip:
    version: 6.0-29+deb13u1
    url: https://ftp.debian.org/debian/pool/main/u/unzip/unzip_6.0.orig.tar.gz
    sha256: 036d96991646d0449ed0aa952e4fbe21b476ce994abc276e49d30e686708bd37
    apt: unzip/trixie
    snapshot: abf7de8a4018a983590ed6f5cbd990d4740f8a22

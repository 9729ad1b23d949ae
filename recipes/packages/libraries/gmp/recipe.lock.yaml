# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:gmp:
    version: 2:6.3.0+dfsg-3
    url: https://ftp.debian.org/debian/pool/main/g/gmp/gmp_6.3.0+dfsg-3.debian.tar.xz
    sha256: 1d890bbe25dd649d2ddba1926483176520e50f22115a00566f250b613b8c20ad
    apt: gmp/trixie
    snapshot: 917f804f224e3b64179f8672905a6517cdc38e4d
  debian:gmp:
    version: 2:6.3.0+dfsg-3
    url: https://ftp.debian.org/debian/pool/main/g/gmp/gmp_6.3.0+dfsg.orig.tar.xz
    sha256: bd2966e6d277f79328e894a5a9f3ba3fbf2ed2be81def5f48623e30c23fb1572
    apt: gmp/trixie
    snapshot: 72323f8cf07aa5d338aff92ef42eea622569ed2c

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:tzdata:
    version: 2026f-0+deb13u1
    url: https://ftp.debian.org/debian/pool/main/t/tzdata/tzdata_2026f.orig.tar.gz
    sha256: 01b4a91cec5167ed48c11e8ab78f2048cead78ce94b0cafcad0ae8c5a3044d3d
    apt: tzdata/trixie
    snapshot: 18ef1f36d1704f1613b31b56eeada48e16c9a3e7

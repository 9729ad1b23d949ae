description: The world's time zones
license: LicenseRef-public-domain
version: 2026f
source:
  url: https://ftp.debian.org/debian/pool/main/t/tzdata/tzdata_2026f.orig.tar.gz
  sha256: 01b4a91cec5167ed48c11e8ab78f2048cead78ce94b0cafcad0ae8c5a3044d3d
  apt: tzdata/trixie-updates
  snapshot: 18ef1f36d1704f1613b31b56eeada48e16c9a3e7
build: script
compiler: none
# "fat" files also suit C libraries that read only the old format.
script: |
  zones=$DESTDIR$PREFIX/share/zoneinfo
  zic -b fat -d "$zones" africa antarctica asia australasia backward etcetera europe northamerica southamerica
  install -m 644 -t "$zones" iso3166.tab zone1970.tab
smoke: test "$(TZ=Asia/Kolkata date -d @0 +%H:%M)" = 05:30

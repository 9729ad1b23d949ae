description: The world's time zones
license: LicenseRef-public-domain
version: 2026f
source: debian:tzdata
build: script
compiler: none
# "fat" files also suit C libraries that read only the old format.
script: |
  zones=$DESTDIR$PREFIX/share/zoneinfo
  zic -b fat -d "$zones" africa antarctica asia australasia backward etcetera europe northamerica southamerica
  install -m 644 -t "$zones" iso3166.tab zone1970.tab
smoke: test "$(TZ=Asia/Kolkata date -d @0 +%H:%M)" = 05:30

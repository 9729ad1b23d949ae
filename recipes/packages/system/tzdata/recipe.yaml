description: The world's time zones
license: LicenseRef-public-domain
version: 2026f
versions:
  2026f:
    source: debian:tzdata
  2026b:
    source:
      url:
        - https://data.iana.org/time-zones/releases/tzdata2026b.tar.gz
        - https://ftp.debian.org/debian/pool/main/t/tzdata/tzdata_2026b.orig.tar.gz
      file: tzdata_2026b.orig.tar.gz
      sha256: 114543d9f19a6bfeb5bca43686aea173d38755a3db1f2eec112647ae92c6f544
      apt: tzdata/bookworm
      snapshot: 35296933a6e1eb3e1fc2e53bdca217e9876dc578
    outdated: lacks later changes to the world's time zones
build: script
compiler: none
# "fat" files also suit C libraries that read only the old format.
script: |
  zones=$DESTDIR$PREFIX/share/zoneinfo
  zic -b fat -d "$zones" africa antarctica asia australasia backward etcetera europe northamerica southamerica
  install -m 644 -t "$zones" iso3166.tab zone1970.tab
smoke: test "$(TZ=Asia/Kolkata date -d @0 +%H:%M)" = 05:30
buildroot: { file: buildroot.yaml }

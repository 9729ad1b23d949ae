description: Shows and sets up Wi-Fi devices
license: ISC
version: '5.19'
source: debian:iw/bookworm
build: make
depends: [libnl]
smoke: iw help | grep -q 'scan trigger'

description: Loads keyboard maps and fonts for the console
license: GPL-2.0-or-later
version: 2.7.1
source: debian:kbd
build: autotools
configure-args: [--disable-vlock, --disable-tests]
# gzip would write the time of the build into each font and map.
env: { GZIP: -n }
smoke: loadkeys --mktable de | grep -q plain_map

description: Reads and writes X's keyboard descriptions
license: MIT
version: 1.1.0
source: debian:libxkbfile
build: autotools
depends: [libx11]
smoke: LD_PRELOAD=libxkbfile.so.1 grep -q libxkbfile /proc/self/maps
buildroot: BR2_PACKAGE_XLIB_LIBXKBFILE

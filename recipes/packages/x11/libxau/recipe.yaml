description: Reads and writes X's authority files
license: MIT
version: 1.0.11
source: debian:libxau
build: autotools
depends: [xorgproto]
smoke: LD_PRELOAD=libXau.so.6 grep -q libXau /proc/self/maps
buildroot: BR2_PACKAGE_XLIB_LIBXAU

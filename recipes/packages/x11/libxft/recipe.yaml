description: Draws FreeType's fonts in X
license: MIT
version: 2.3.6
source: debian:xft
build: autotools
depends: [fontconfig, libxrender]
smoke: LD_PRELOAD=libXft.so.2 grep -q libXft /proc/self/maps
buildroot: BR2_PACKAGE_XLIB_LIBXFT

description: Xlib's extension for regions, cursors and selections
license: MIT
cpe: x.org:libxfixes
version: 6.0.0
source: debian:libxfixes
build: autotools
depends: [libx11]
smoke: LD_PRELOAD=libXfixes.so.3 grep -q libXfixes /proc/self/maps
buildroot: BR2_PACKAGE_XLIB_LIBXFIXES

description: Xlib's extension for regions, cursors and selections
license: MIT
cpe: x.org:libxfixes
version: 6.0.0
source: debian:libxfixes
build: autotools
depends: [libx11]
smoke: LD_PRELOAD=libXfixes.so.3 grep -q libXfixes /proc/self/maps
probe:
  source: [probe.c, ../libx11/xvfb.h]
  pkg-config: [xfixes, x11]
  needs: { xorg-server: { options: { xvfb: true } } }
buildroot: BR2_PACKAGE_XLIB_LIBXFIXES

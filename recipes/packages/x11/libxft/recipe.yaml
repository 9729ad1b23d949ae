description: Draws FreeType's fonts in X
license: MIT
version: 2.3.6
source: debian:xft
build: autotools
depends: [fontconfig, libxrender]
smoke: LD_PRELOAD=libXft.so.2 grep -q libXft /proc/self/maps
probe:
  source: [probe.c, ../libx11/xvfb.h]
  pkg-config: [xft, x11]
  needs: { xorg-server: { options: { xvfb: true } }, freefont: {} }
buildroot: BR2_PACKAGE_XLIB_LIBXFT

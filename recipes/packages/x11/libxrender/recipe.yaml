description: Xlib's extension for drawing with transparency
license: MIT
cpe: x.org:libxrender
version: 0.9.12
source: debian:libxrender
build: autotools
depends: [libx11]
smoke: LD_PRELOAD=libXrender.so.1 grep -q libXrender /proc/self/maps
probe:
  source: [probe.c, ../libx11/xvfb.h]
  pkg-config: [xrender, x11]
  needs: { xorg-server: { options: { xvfb: true } } }
buildroot: BR2_PACKAGE_XLIB_LIBXRENDER

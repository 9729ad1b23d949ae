description: Xlib, the client library of X
license: MIT
cpe: x.org:libx11
version: 1.8.12
source: debian:libx11
build: autotools
depends: [libxcb]
build-depends: [xtrans]
configure-args: [--disable-specs, --disable-xf86bigfont]
cost: 180
smoke: LD_PRELOAD=libX11.so.6 grep -q libX11 /proc/self/maps
probe:
  source: [probe.c, xvfb.h]
  pkg-config: x11
  needs: { xorg-server: { options: { xvfb: true } } }
buildroot: BR2_PACKAGE_XLIB_LIBX11

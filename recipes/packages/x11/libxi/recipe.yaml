description: Xlib's extension for input devices
license: MIT
cpe: x.org:libxi
version: 1.8.2
source: debian:libxi
build: autotools
depends: [libxext, libxfixes]
configure-args: [--disable-docs, --disable-specs]
smoke: LD_PRELOAD=libXi.so.6 grep -q libXi /proc/self/maps
probe:
  source: [probe.c, ../libx11/xvfb.h]
  pkg-config: [xi, x11]
  needs: { xorg-server: { options: { xvfb: true } } }
buildroot: BR2_PACKAGE_XLIB_LIBXI

description: Xlib's extension for windows that are drawn off the screen
license: MIT
version: 0.4.6
source: debian:libxcomposite
build: autotools
depends: [libxfixes]
smoke: LD_PRELOAD=libXcomposite.so.1 grep -q libXcomposite /proc/self/maps
probe:
  source: [probe.c, ../libx11/xvfb.h]
  pkg-config: [xcomposite, x11]
  needs: { xorg-server: { options: { xvfb: true } } }
buildroot: BR2_PACKAGE_XLIB_LIBXCOMPOSITE

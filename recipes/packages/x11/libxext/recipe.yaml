description: Xlib's common extensions, such as shapes and shared memory
license: MIT
cpe: x.org:libxext
version: 1.3.4
source: debian:libxext
build: autotools
depends: [libx11]
configure-args: [--disable-specs]
smoke: LD_PRELOAD=libXext.so.6 grep -q libXext /proc/self/maps
probe:
  source: [probe.c, ../libx11/xvfb.h]
  pkg-config: [xext, x11]
  needs: { xorg-server: { options: { xvfb: true } } }
buildroot: BR2_PACKAGE_XLIB_LIBXEXT

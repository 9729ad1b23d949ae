description: Xlib's extension for the size and rotation of screens
license: MIT
cpe: x.org:libxrandr
version: 1.5.4
source: debian:libxrandr
build: autotools
depends: [libxext, libxrender]
smoke: LD_PRELOAD=libXrandr.so.2 grep -q libXrandr /proc/self/maps
probe:
  source: [probe.c, ../libx11/xvfb.h]
  pkg-config: [xrandr, x11]
  needs: { xorg-server: { options: { xvfb: true } } }
buildroot: BR2_PACKAGE_XLIB_LIBXRANDR

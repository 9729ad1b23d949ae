description: Reads and writes X's authority files
license: MIT
version: 1.0.11
source: debian:libxau
build: autotools
depends: [xorgproto]
probe: { source: probe.c, pkg-config: xau }
buildroot: BR2_PACKAGE_XLIB_LIBXAU

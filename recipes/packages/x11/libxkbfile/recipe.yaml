description: Reads and writes X's keyboard descriptions
license: MIT
version: 1.1.0
source: debian:libxkbfile
build: autotools
depends: [libx11]
probe: { source: probe.c, pkg-config: xkbfile }
buildroot: BR2_PACKAGE_XLIB_LIBXKBFILE

description: The core fonts of an X server
license: MIT
cpe: x.org:libxfont
version: 2.0.6
source: debian:libxfont
patches: [debian:libxfont]
build: autotools
depends: [libfontenc]
build-depends: [xtrans]
configure-args: [--disable-devel-docs, --disable-freetype, --disable-fc]
smoke: LD_PRELOAD=libXfont2.so.2 grep -q libXfont2 /proc/self/maps
buildroot: BR2_PACKAGE_XLIB_LIBXFONT2

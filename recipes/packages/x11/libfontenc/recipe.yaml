description: The encodings of X's core fonts
license: MIT
version: 1.1.8
source: debian:libfontenc
build: autotools
depends: [xorgproto, zlib]
configure-args: [--with-fontrootdir=/usr/share/fonts/X11]
probe: { source: probe.c, pkg-config: fontenc }
buildroot: BR2_PACKAGE_XLIB_LIBFONTENC

description: The transport code that X's libraries and servers compile in
license: MIT
version: 1.4.0
source: debian:xtrans
build: autotools
configure-args: [--disable-docs]
smoke: test ! -e /usr/include/X11/Xtrans
buildroot: BR2_PACKAGE_XLIB_XTRANS

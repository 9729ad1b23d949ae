description: Xlib's extension for input devices
license: MIT
cpe: x.org:libxi
version: 1.8.2
source: debian:libxi
build: autotools
depends: [libxext, libxfixes]
configure-args: [--disable-docs, --disable-specs]
smoke: LD_PRELOAD=libXi.so.6 grep -q libXi /proc/self/maps
buildroot: BR2_PACKAGE_XLIB_LIBXI

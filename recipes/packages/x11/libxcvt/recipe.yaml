description: Computes the timings of a display's mode
license: MIT AND HPND-sell-variant
version: 0.1.3
source: debian:libxcvt
build: meson
smoke: cvt 800 600 60 | grep -q 'Modeline.* 38.25 '
buildroot: BR2_PACKAGE_XLIB_LIBXCVT

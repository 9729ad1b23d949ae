description: Puts text that runs from right to left in order
license: LGPL-2.1-or-later
cpe: gnu:fribidi
version: 1.0.16
source: debian:fribidi
build: meson
configure-args: [-Ddocs=false, -Dtests=false]
smoke: test "$(echo 'car IS RED' | fribidi --caprtl --nopad)" = 'car DER SI'
buildroot: BR2_PACKAGE_LIBFRIBIDI

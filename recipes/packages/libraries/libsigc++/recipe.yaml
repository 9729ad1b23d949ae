description: Typed signals and slots for C++
license: LGPL-3.0-or-later
version: 3.6.0
source: debian:libsigc++-3.0
build: meson
languages: c++
configure-args: [-Dbuild-examples=false, -Dbuild-tests=false, -Dbuild-documentation=false, -Dmaintainer-mode=false]
smoke: LD_PRELOAD=libsigc-3.0.so.0 grep -q libsigc /proc/self/maps
buildroot: BR2_PACKAGE_LIBSIGC

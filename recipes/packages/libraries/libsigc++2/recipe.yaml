description: The older series of libsigc++, which glibmm needs
license: LGPL-2.1-or-later
version: 2.12.1
source: debian:libsigc++-2.0
build: meson
languages: c++
tools: [gmmproc]
# Debian's archive has no generated sources.
configure-args: [-Dmaintainer-mode=true, -Dbuild-examples=false, -Dbuild-tests=false, -Dbuild-documentation=false]
smoke: LD_PRELOAD=libsigc-2.0.so.0 grep -q libsigc /proc/self/maps
buildroot: BR2_PACKAGE_LIBSIGC2

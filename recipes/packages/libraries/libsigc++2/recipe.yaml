description: The older series of libsigc++, which glibmm needs
license: LGPL-2.1-or-later
version: 2.12.1
source: debian:libsigc++-2.0
build: meson
languages: c++
tools: [gmmproc]
# Debian's archive has no generated sources.
configure-args: [-Dmaintainer-mode=true, -Dbuild-examples=false, -Dbuild-tests=false, -Dbuild-documentation=false]
probe: { source: probe.cpp, pkg-config: sigc++-2.0 }
buildroot: BR2_PACKAGE_LIBSIGC2

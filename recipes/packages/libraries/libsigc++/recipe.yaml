description: Typed signals and slots for C++
license: LGPL-3.0-or-later
version: 3.6.0
source: debian:libsigc++-3.0
build: meson
languages: c++
configure-args: [-Dbuild-examples=false, -Dbuild-tests=false, -Dbuild-documentation=false, -Dmaintainer-mode=false]
probe: { source: probe.cpp, pkg-config: sigc++-3.0 }
buildroot: BR2_PACKAGE_LIBSIGC

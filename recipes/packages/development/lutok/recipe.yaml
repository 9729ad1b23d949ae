description: A C++ library for Lua
license: BSD-3-Clause
version: '0.4'
source: debian:lutok
build: autotools
languages: c++
depends: [lua]
configure-args: [--without-atf, --without-doxygen]
# Its headers use std::auto_ptr, which C++17 took away.
cxxflags: [-std=gnu++14]
probe: { source: probe.cpp, pkg-config: lutok, flags: -std=gnu++14 }

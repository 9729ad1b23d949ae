description: A library for asynchronous input and output
license: MIT
cpe: libuv:libuv
version: 1.50.0
source: debian:libuv1
patches: [debian:libuv1]
build: cmake
make-args: [uv]
steps:
  # Only the shared library is built.
  before-install: sed -i '/libuv.a/d; /libuv-static.pc/d' /build/objects/cmake_install.cmake
probe: { source: probe.c, pkg-config: libuv }

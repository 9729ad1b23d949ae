description: A library that reads and writes JSON
license: MIT
cpe: json-c:json-c
version: '0.18'
source: debian:json-c
build: cmake
configure-args: [-DBUILD_STATIC_LIBS=OFF, -DBUILD_APPS=OFF, -DDISABLE_EXTRA_LIBS=ON]
probe: { source: probe.c, pkg-config: json-c }

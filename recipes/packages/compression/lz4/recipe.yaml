description: The LZ4 compressor and its library
license: BSD-2-Clause AND GPL-2.0-or-later
cpe: lz4_project:lz4
version: 1.10.0
source: debian:lz4
build: cmake
source-dir: build/cmake
smoke: test "$(echo squeezed | lz4 | lz4 -d)" = squeezed

description: The PNG image library
license: libpng-2.0
version: 1.6.48
source: debian:libpng1.6
patches:
  # Debian's security fixes.
  - debian:libpng1.6
build: cmake
depends: [zlib]
configure-args: [-DPNG_STATIC=OFF, -DPNG_TESTS=OFF, -DPNG_TOOLS=OFF]
smoke: LD_PRELOAD=libpng16.so.16 grep -q libpng16 /proc/self/maps

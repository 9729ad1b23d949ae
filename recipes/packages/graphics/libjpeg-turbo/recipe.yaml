description: Reads and writes JPEG, as a library and commands
license: IJG AND BSD-3-Clause AND Zlib
cpe: libjpeg-turbo:libjpeg-turbo
version: 2.1.5
source: debian:libjpeg-turbo
patches: [debian:libjpeg-turbo]
build: cmake
configure-args: [-DENABLE_STATIC=OFF, -DWITH_TURBOJPEG=OFF, -DWITH_SIMD=OFF]
smoke: test "$(printf 'P5 1 1 255 A' | cjpeg -quality 100 | djpeg | tail -c 1)" = A
buildroot: [BR2_PACKAGE_JPEG, BR2_PACKAGE_JPEG_TURBO]

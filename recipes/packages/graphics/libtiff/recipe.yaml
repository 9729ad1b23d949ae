description: Reads and writes TIFF, as a library and commands
license: libtiff
cpe: libtiff:libtiff
version: 4.7.0
source: debian:tiff
patches: [debian:tiff]
options:
  jpeg: { default: false, help: Read and write JPEG inside TIFF. }
build: cmake
depends: [zlib]
configure-args: [-Dtiff-tests=OFF, -Dtiff-contrib=OFF, -Dtiff-docs=OFF, -Dcxx=OFF, '-Djpeg=${{ jpeg }}']
when:
  - { if: { jpeg: true }, depends: [libjpeg-turbo] }
smoke: printf 'P5\n2 1\n255\nAB' >/tmp/a.pgm && ppm2tiff -c zip /tmp/a.pgm /tmp/a.tif && tiffinfo /tmp/a.tif | grep -q 'Image Width. 2'
buildroot: BR2_PACKAGE_TIFF

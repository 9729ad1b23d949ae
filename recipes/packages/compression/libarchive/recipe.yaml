description: Reads and writes tar, cpio, zip and other archives, as a library and bsdtar
license: BSD-2-Clause
cpe: libarchive:libarchive
version: 3.7.4
source: debian:libarchive
patches: [debian:libarchive]
build: autotools
autoreconf: true
depends: [zlib]
configure-args: [--enable-bsdtar=shared, --disable-bsdcpio, --disable-bsdcat, --disable-bsdunzip, --disable-acl, --without-openssl, --without-xml2, --without-expat]
smoke: bsdtar -C /etc --format zip -cf - passwd | bsdtar -xOf - | cmp - /etc/passwd

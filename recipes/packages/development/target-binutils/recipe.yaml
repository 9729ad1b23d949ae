description: readelf, objdump, nm and the other binutils on the device. "binutils" also names it
license: GPL-3.0-or-later
cpe: gnu:binutils
buildroot: BR2_PACKAGE_BINUTILS
version: '2.44'
source: debian:binutils
build: autotools
depends: [zlib]
# Its folders' own configure scripts run during the build, and each makes a libtool that would search /usr/lib.
configure-args: [--disable-shared, --enable-static, --with-system-zlib, --disable-libctf, --disable-werror, --without-zstd]
steps:
  build: make -j "$JOBS" MAKEINFO=true all-binutils
  install: make -C binutils MAKEINFO=true DESTDIR="$DESTDIR" install-binPROGRAMS && install binutils/nm-new "$DESTDIR/usr/bin/nm"
smoke: readelf -d /bin/busybox | grep -q NEEDED && objdump -f /bin/busybox | grep -q 'start address'
cost: 240

description: crypt(), which glibc no longer has
license: LGPL-2.1-or-later
homepage: https://github.com/besser82/libxcrypt
version: 4.4.38
internal: true
source: debian:libxcrypt
compiler: gcc
when:
  - if: { ready-made: false }
    depends: libgcc
  - if: { ready-made: true }
    depends: ready-made-libraries
tools: autotools
build: script
steps:
  build: |
    autoreconf --install
    ./configure --build="$BUILD" --host="$TARGET" --prefix=/usr --enable-hashes=strong,glibc --disable-werror
    make -j"$JOBS"
  install: |
    make install DESTDIR="$DESTDIR"
    rm -r "$DESTDIR/usr/share" "$DESTDIR"/usr/lib/*.la
# As --enable-hashes has them.
rootfs: { password-hashes: [1, 2a, 2b, 2y, 5, 6, 7, y, gy] }
cost: 30

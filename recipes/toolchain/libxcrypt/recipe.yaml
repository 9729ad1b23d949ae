description: crypt(), which glibc no longer has
license: LGPL-2.1-or-later
homepage: https://github.com/besser82/libxcrypt
version: 4.4.38
internal: true
source:
  url: https://ftp.debian.org/debian/pool/main/libx/libxcrypt/libxcrypt_4.4.38.orig.tar.xz
  sha256: 6a275a356622c64ba9f693892215dbb399c003a7a4afeed9c4c74070eaab20f4
  apt: libxcrypt/trixie
  snapshot: 1ddb65a7d360d026586ee83b35430b0d1da39b34
compiler: gcc
depends: libgcc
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
cost: 30

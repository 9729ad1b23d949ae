#!/bin/sh
make install DESTDIR="$DESTDIR"

# musl makes its loader an absolute link to the library, which leads nowhere in a sysroot. This turns them round.
rm "$DESTDIR$LOADER"
mv "$DESTDIR/usr/lib/libc.so" "$DESTDIR$LOADER"
ln -s "../..$LOADER" "$DESTDIR/usr/lib/libc.so"
mkdir "$DESTDIR/usr/bin"
ln -s "../..$LOADER" "$DESTDIR/usr/bin/ldd"

#!/bin/sh
cmake --install /build/obj >/dev/null
cp /build/libc++.so.1 "$DESTDIR/usr/lib"
ln -s libc++.so.1 "$DESTDIR/usr/lib/libc++.so"

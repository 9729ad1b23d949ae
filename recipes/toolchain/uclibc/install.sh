#!/bin/sh
make install PREFIX="$DESTDIR"

# GCC looks for the loader of the n32 ABI in a folder of its own.
if [ "$ABI" = n32 ]; then
  mkdir "$DESTDIR/lib32"
  ln -s ../lib/ld-uClibc.so.0 "$DESTDIR/lib32"
fi

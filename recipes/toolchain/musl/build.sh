#!/bin/sh
./configure --build="$BUILD" --target="$TARGET" --prefix=/usr --syslibdir=/lib --disable-wrapper \
  LIBCC="$($CC -print-libgcc-file-name)"
make -j"$JOBS"

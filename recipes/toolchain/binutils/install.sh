#!/bin/sh
make -C /build/obj install-strip MAKEINFO=true DESTDIR="$DESTDIR"
rm -rf "$DESTDIR$PREFIX/gnu/share"

#!/bin/sh
# The loader is named ld.so, whatever the architecture calls it.
folder=$DESTDIR$PREFIX/lent
mkdir -p "$folder"
take() { cp -L "$(find /build/src /build/lib* -name "$1" ! -type d | sort | head -n 1)" "$folder/${2:-$1}"; }
take 'ld-linux*.so.*' ld.so
for name in gdbserver libc.so.6 libm.so.6 libgcc_s.so.1 libstdc++.so.6; do take "$name"; done

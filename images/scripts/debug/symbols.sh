#!/bin/sh
# Unpacks the root tree, and the packages that it was made from, for symbols.pl.
mkdir /build/tree /build/packages
tar -xf /stage/tree.tar -C /build/tree ./root
for archive in /stage/packages/*.tar; do
  [ -f "$archive" ] || continue
  mkdir "/build/packages/${archive##*/}"
  tar -xf "$archive" -C "/build/packages/${archive##*/}"
done
env -u LD_PRELOAD perl /stage/symbols.pl /build/tree/root /build/packages "$SYSROOT"

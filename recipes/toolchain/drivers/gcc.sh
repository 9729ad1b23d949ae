#!/bin/sh
# The last part of GCC's driver. The compiler serves every CPU of its triple, so libgcc lies in the sysroot.
# shellcheck disable=SC2154,SC2086 # The other parts set these variables, with a word on each line.
exec "$tools/gnu/bin/@TARGET@-$program" --sysroot="$sysroot" -B"$sysroot/usr/lib/gcc/@TARGET@/14/" \
  ${cpu:+"$cpu"} @ABI_FLAGS@ $first "$@" $last

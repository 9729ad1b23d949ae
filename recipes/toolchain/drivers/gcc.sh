#!/bin/sh
# The second half of GCC's driver. The compiler serves every CPU of its triple, so libgcc lies in the sysroot.
# shellcheck disable=SC2154 # The first half sets these variables.
exec "$tools/gnu/bin/@TARGET@-$program" --sysroot="$sysroot" -B"$sysroot/usr/lib/gcc/@TARGET@/14/" \
  ${cpu:+"$cpu"} @ABI_FLAGS@ "$@"

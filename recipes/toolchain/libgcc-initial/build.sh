#!/bin/sh
# shellcheck source=recipes/toolchain/gcc-libraries/functions.sh
. "$FILES/functions.sh"
lay_out

# GCC's limits.h includes the C library's.
mkdir -p "$SYSROOT/usr/include"
touch "$SYSROOT/usr/include/limits.h"
echo 'INHIBIT_LIBC_CFLAGS = -Dinhibit_libc' >>/build/obj/gcc/libgcc.mvars

configure_library libgcc --disable-shared --disable-gcov --disable-decimal-float --disable-fixed-point
ln -sf "$gcc_source/libgcc/gthr-single.h" gthr-default.h
make -j"$JOBS" LIBGCC2_DEBUG_CFLAGS=

#!/bin/sh
# shellcheck source=recipes/toolchain/gcc-libraries/functions.sh
. "$FILES/functions.sh"
lay_out

configure_library libgcc --enable-shared --with-slibdir=/usr/lib --disable-decimal-float --disable-fixed-point
make -j"$JOBS" LIBGCC2_DEBUG_CFLAGS=

#!/bin/sh
# shellcheck source=recipes/toolchain/gcc-libraries/functions.sh
. "$FILES/functions.sh"
lay_out

configure_library libbacktrace
make -j"$JOBS"
# libquadmath serves only x86's 128-bit reals, and is not built.
configure_library libgfortran --disable-libquadmath-support
make -j"$JOBS"

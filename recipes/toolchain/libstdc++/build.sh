#!/bin/sh
# shellcheck source=recipes/toolchain/gcc-libraries/functions.sh
. "$FILES/functions.sh"
lay_out

# The C++ driver would link the library that is being built.
export CXX="$CC -shared-libgcc -nostdinc++"
# Precompiled headers differ from build to build. The symbolizer of <stacktrace> is experimental.
configure_library libstdc++-v3 --with-gxx-include-dir=/usr/include/c++/14 \
  --disable-libstdcxx-pch --disable-libstdcxx-backtrace
make -j"$JOBS"

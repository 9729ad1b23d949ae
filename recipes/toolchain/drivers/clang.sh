#!/bin/sh
# The second half of clang's driver.
# shellcheck disable=SC2154 # The first half sets these variables.

set -- --end-no-unused-arguments "$@"
# LLVM's unwinder is there when the toolchain has C++.
if [ -e "$sysroot/usr/lib/clang" ] && [ -e "$sysroot/usr/lib/libunwind.a" ]; then set -- --unwindlib=libunwind "$@"; fi
# clang knows neither uClibc-ng's loader nor all of musl's. lld would also write this name into a static program.
if [ "$linking" = dynamic ]; then set -- -Wl,--dynamic-linker=@LOADER@ "$@"; fi

# With canonical prefixes, the SDK's clang would take its loader's path for its own.
exec "$tools/llvm/bin/$program" -no-canonical-prefixes --no-default-config --config="$tools/lib/embtk/clang.cfg" \
  --sysroot="$sysroot" --start-no-unused-arguments ${cpu:+"$cpu"} "$@"

#!/bin/sh
# The last part of clang's driver.
# shellcheck disable=SC2154,SC2086 # The other parts set these variables, with a word on each line.

set -- --end-no-unused-arguments "$@"
[ -z "$last" ] || set -- "$@" --start-no-unused-arguments $last --end-no-unused-arguments
# LLVM's unwinder is there when the toolchain has C++.
if [ -e "$sysroot/usr/lib/clang" ] && [ -e "$sysroot/usr/lib/libunwind.a" ]; then set -- --unwindlib=libunwind "$@"; fi
if [ -n "$links" ]; then
  # lld refuses a version script that lists a symbol which is not built. Many projects rely on GNU ld allowing it.
  set -- -Wl,--undefined-version @LINK_FLAGS@ "$@"
  # clang knows neither uClibc-ng's loader nor all of musl's. lld would also write this name into a static program.
  if [ "$linking" = dynamic ]; then set -- -Wl,--dynamic-linker=@LOADER@ "$@"; fi
fi
own_cpu "$cpu"

# With canonical prefixes, the SDK's clang would take its loader's path for its own.
exec "$tools/llvm/bin/$program" -no-canonical-prefixes --no-default-config --config="$tools/lib/embtk/clang.cfg" \
  --sysroot="$sysroot" --start-no-unused-arguments $chosen $first "$@"

#!/bin/sh
# The last part of the driver of a ready-made GCC. drivers.sh puts what it found out about that compiler before it.
# shellcheck disable=SC2154,SC2086 # The other parts set these variables, with a word on each line.
if [ -n "$fixed_by_default" ]; then
  # Before version 6, GCC does not know this flag.
  first=${first%"-no-pie$newline"}
  if hardens pie; then
    case $all in *' -fPIC '* | *' -fpic '*) ;; *) [ "$makes" = library ] || first=-fPIE$newline$first ;; esac
    if [ -n "$links" ] && [ "$linking$makes" = dynamicprogram ]; then first=-pie$newline$first; fi
  fi
fi
# A linker that was made without a sysroot would not find the libraries that other libraries need.
[ -z "$links" ] || set -- -Xlinker -rpath-link -Xlinker "$sysroot/lib:$sysroot/usr/lib" "$@"
exec "$tools/$own_prefix$program$own_suffix" --sysroot="$sysroot" $own_flags ${cpu:+"$cpu"} @ABI_FLAGS@ $first "$@" $last

#!/bin/sh
# Corrects two habits of libtool that break a cross build:
# - When it links a library again for installing, it searches the library's final folder, such as the container's
#   /usr/lib.
# - It links C++ with -nostdlib and its own list of runtime files, which misses compiler-rt.
# shellcheck disable=SC2016 # The dollar signs are libtool's.
find /build/src -type f -name '*libtool' -exec sed -i -E \
  -e 's|add_dir="?-L(\$lt_sysroot)?\$libdir"?|add_dir=-L'"$SYSROOT"'$libdir|' \
  -e '/\$CC .*-shared/s/ -nostdlib//g' \
  -e 's/^(predep_objects|postdep_objects|predeps|postdeps|compiler_lib_search_path)=".*"$/\1=""/' {} +

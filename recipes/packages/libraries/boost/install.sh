#!/bin/sh
# clang takes the same flags. Under its own name, b2 would give it a wrong triple.
echo "using gcc : target : $CXX : <archiver>$AR ;" >/build/toolset.jam
# With no library named, b2 would compile them all.
set -- --with-headers
for name in $LIBRARIES; do set -- "$@" "--with-$name"; done
tools/build/src/engine/b2 -q -j "$JOBS" --user-config=/build/toolset.jam --prefix="$DESTDIR$PREFIX" --layout=system "$@" \
  toolset=gcc-target target-os=linux variant=release link=shared threading=multi optimization=space \
  cxxflags="$CPPFLAGS $CXXFLAGS" linkflags="$LDFLAGS" install

#!/bin/sh
# shellcheck disable=SC2164 # Steps run under "sh -e".
make -C /build/obj install-strip-gcc MAKEINFO=true DESTDIR="$DESTDIR"
cd "$DESTDIR$PREFIX/gnu"
rm -rf share bin/*-lto-dump bin/*-gcc-14 bin/*-c++ lib*/gcc/*/14/install-tools libexec/gcc/*/14/*.la

# The target's libraries are built against these files of the build folder. Outside $PREFIX, they stay out of the SDK.
mkdir "$DESTDIR/opt/embtk/gcc-build"
find /build/obj/gcc -maxdepth 1 \( -name libgcc.mvars -o -name '*.h' ! -name 'gt*' \) \
  -exec cp -t "$DESTDIR/opt/embtk/gcc-build" {} +

#!/bin/sh
# shellcheck disable=SC2164 # Steps run under "sh -e".
# configure and libtool would choose bash, which starts several times slower than dash.
export CONFIG_SHELL=/bin/sh
mkdir /build/obj
cd /build/obj
# The SDK's bin folder holds drivers and links. The GNU programs themselves live in gnu/.
# Debian's tarball has no manuals, hence MAKEINFO.
/build/src/configure --build="$BUILD" --host="$BUILD" --target="$TARGET" \
  --prefix="$PREFIX/gnu" --with-sysroot="$PREFIX/sysroot" \
  --enable-deterministic-archives --enable-new-dtags --enable-plugins --enable-relro \
  --disable-dependency-tracking --disable-gold --disable-gprof --disable-gprofng --disable-libctf --disable-multilib \
  --disable-nls --disable-werror --without-debuginfod --without-zstd MAKEINFO=true
make -j"$JOBS" MAKEINFO=true

#!/bin/sh
mkdir /build/obj
cd /build/obj
# The SDK's bin folder holds drivers and links. The GNU programs themselves live in gnu/.
# Debian's tarball has no manuals, hence MAKEINFO.
/build/src/configure --build="$BUILD" --host="$BUILD" --target="$TARGET" \
  --prefix="$PREFIX/gnu" --with-sysroot="$PREFIX/sysroot" \
  --enable-deterministic-archives --enable-new-dtags --enable-plugins --enable-relro \
  --disable-gold --disable-gprof --disable-gprofng --disable-libctf --disable-multilib --disable-nls --disable-werror \
  --without-debuginfod --without-zstd MAKEINFO=true
make -j"$JOBS" MAKEINFO=true

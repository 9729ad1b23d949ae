#!/bin/sh
# shellcheck disable=SC2164 # Steps run under "sh -e".
mkdir /build/obj
cd /build/obj
# Paths under the prefix move with the SDK, so gdb finds the sysroot's libraries wherever it is unpacked.
# expat reads the register descriptions that gdbserver and QEMU send. The host image's base lacks it, so it is static.
/build/src/configure --build="$BUILD" --host="$BUILD" --target="$TARGET" \
  --prefix="$PREFIX" --with-sysroot="$PREFIX/sysroot" --with-expat --with-libexpat-type=static \
  --disable-libbacktrace --disable-libctf --disable-nls --disable-sim --disable-source-highlight --disable-tui \
  --disable-unit-tests --disable-werror --without-babeltrace --without-debuginfod --without-guile --without-lzma \
  --without-python --without-xxhash --without-zstd MAKEINFO=true
make -j"$JOBS" all-gdb MAKEINFO=true

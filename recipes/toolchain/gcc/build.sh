#!/bin/sh
# shellcheck disable=SC2164 # Steps run under "sh -e".
# Compiles the compiler alone. Nothing here knows the CPU or sees the C library, so one result serves a whole triple.
case $TARGET in
  arm*hf) set -- --with-float=hard ;;
  # Early Cortex-A53 cores have these two errata, and the workarounds cost other cores next to nothing.
  aarch64*) set -- --enable-fix-cortex-a53-835769 --enable-fix-cortex-a53-843419 ;;
  mips64*abi64) set -- --with-abi=64 ;;
esac
case $TARGET in
  # The oldest glibc that the compiler may assume. It would otherwise read this from the headers.
  *-gnu*) set -- "$@" --with-glibc-version=2.34 ;;
esac
# Likewise: all three C libraries have the stack protector.
export gcc_cv_libc_provides_ssp=yes

# GCC's limits.h includes the C library's only if that exists now. Without it, PATH_MAX is never defined.
mkdir -p /opt/embtk/sysroot/usr/include
touch /opt/embtk/sysroot/usr/include/limits.h
ln -sfn ../sysroot "$PREFIX/sysroot"

mkdir /build/obj
cd /build/obj
# Position-independent executables are clang's default, and either compiler must link the other's static libraries.
# Fixed-point types would make libgcc for ARM and MIPS five times as long to build.
# Debian's tarball has no manuals, hence MAKEINFO.
/opt/embtk/host/src/gcc/configure --build="$BUILD" --host="$BUILD" --target="$TARGET" \
  --prefix="$PREFIX/gnu" --with-sysroot="$PREFIX/sysroot" --with-gcc-major-version-only \
  --with-gxx-include-dir="$PREFIX/sysroot/usr/include/c++/14" \
  --enable-languages="$(echo "$GCC_LANGUAGES" | tr ' ' ,)" \
  --enable-__cxa_atexit --enable-default-pie --enable-initfini-array --enable-threads=posix --enable-tls \
  --disable-analyzer --disable-decimal-float --disable-fixed-point --disable-fixincludes --disable-libssp \
  --disable-multiarch --disable-multilib --disable-nls --disable-plugin \
  --without-isl --without-zstd MAKEINFO=true "$@"
make -j"$JOBS" all-gcc MAKEINFO=true

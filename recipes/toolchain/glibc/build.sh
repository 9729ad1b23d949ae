#!/bin/sh
# shellcheck disable=SC2164 # Steps run under "sh -e".
# glibc sets its own file offsets, and cannot be compiled without optimisation. With -Os it is barely tested.
unset CPPFLAGS
# Debian's tarball has no manual.
sed -i 's/ wctype manual po / wctype po /' Makeconfig
eval "set -- $CONFIGURE_ARGS"
mkdir /build/obj
cd /build/obj

# There is no C++ library yet, and only the tests need one.
# The ABI fixes the loader's folder. Every other library is in lib/, on 64-bit targets too.
/build/src/configure --build="$BUILD" --host="$TARGET" --prefix=/usr --libdir=/usr/lib --libexecdir=/usr/libexec \
  --with-headers="$SYSROOT/usr/include" --enable-kernel=3.7 --enable-stack-protector=strong \
  --disable-mathvec --disable-nscd --disable-timezone-tools --disable-werror --without-gd --without-selinux \
  CFLAGS="$CFLAGS -O2" CXX=false MAKEINFO=: libc_cv_slibdir=/lib libc_cv_rtlddir="${LOADER%/*}" "$@"
make -j"$JOBS" CXX=

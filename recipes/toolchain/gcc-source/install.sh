#!/bin/sh
# Keeps what the five languages need. GCC's top-level configure builds every library whose folder exists.
rm -rf gnattools gotools libada libcc1 libffi libgm2 libgo libgomp libgrust libitm libphobos libquadmath \
  libsanitizer libssp libvtv gcc/ada gcc/m2 gcc/po/*.po gcc/po/*.gmo libstdc++-v3/doc/html
find gcc/testsuite libatomic/testsuite libstdc++-v3/testsuite -mindepth 1 -maxdepth 1 -type d ! -name selftests \
  -exec rm -r {} +
find . -name 'ChangeLog*' -delete

# There is no multilib, so libraries lie in lib/ on 64-bit targets too, not in lib64/.
echo 'MULTILIB_OSDIRNAMES =' >>gcc/Makefile.in

mkdir -p "$DESTDIR$PREFIX/src"
mv /build/src "$DESTDIR$PREFIX/src/gcc"

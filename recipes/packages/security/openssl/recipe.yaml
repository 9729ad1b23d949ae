description: The TLS and cryptography libraries, and the openssl command
license: Apache-2.0
version: 3.5.10
source: debian:openssl
build: make
# The Makefile puts this in front of $CC, which is already whole.
env: { CROSS_COMPILE: '' }
cost: 400
steps:
  configure: { file: configure.sh }
  build: make -j "$JOBS" build_sw
  install: make install_sw install_ssldirs DESTDIR="$DESTDIR"
when:
  # compiler-rt has no libatomic, so OpenSSL uses its own locks.
  - if: { runtime: compiler-rt, kind: target }
    cppflags: [-DBROKEN_CLANG_ATOMICS]
    steps:
      after-configure: sed -i 's/ -latomic//' Makefile
# These need Perl.
rootfs: { remove: [/usr/bin/c_rehash, /etc/ssl/misc] }
smoke: printf abc | openssl dgst -sha256 | grep -q ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad

description: A static libgcc that needs no C library, to build the C library with
license: GPL-3.0-or-later WITH GCC-exception-3.1
homepage: https://gcc.gnu.org
cpe: gnu:gcc
version: 14.2.0
internal: true
compiler: gcc
depends: gcc-drivers
host-depends: gcc-source
files: ../gcc-libraries
# This code also runs before the C library has started, and without it. Each start file chooses its own kind of code.
hardening: { stack-protector: false, fortify: false, pie: false }
build: script
steps:
  build: { file: build.sh }
  install: |
    . "$FILES/functions.sh"
    install_library libgcc
    # The compiler always names this library. Here its code is part of libgcc.a.
    ln -s libgcc.a "$DESTDIR/usr/lib/gcc/$TARGET/14/libgcc_eh.a"
cost: 15

description: The library of elfutils that reads ELF files
license: LGPL-3.0-or-later OR GPL-2.0-or-later
homepage: https://sourceware.org/elfutils/
cpe: elfutils_project:elfutils
version: '0.192'
source: debian:elfutils
depends: zlib
build: autotools
configure-args:
  - --disable-debuginfod
  - --disable-libdebuginfod
  - --disable-demangler
  - --without-bzlib
  - --without-lzma
  - --without-zstd
  # Only the programs of elfutils use these, and musl lacks them.
  - ac_cv_search_argp_parse=none required
  - ac_cv_search_fts_close=none required
  - ac_cv_search__obstack_free=none required
# Its makefiles turn warnings into errors.
cflags: -Wno-error
steps:
  build: |
    make -j"$JOBS" -C lib libeu.a am_libeu_a_OBJECTS='crc32.o eu-search.o next_prime.o'
    make -j"$JOBS" -C libelf
  install: |
    make -C libelf install DESTDIR="$DESTDIR"
    install -D -m 644 config/libelf.pc "$DESTDIR/usr/lib/pkgconfig/libelf.pc"
smoke: test -s /usr/lib/libelf.so.1
cost: 40

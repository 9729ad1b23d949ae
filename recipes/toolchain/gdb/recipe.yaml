description: The GNU debugger, which runs on the developer's machine
license: GPL-3.0-or-later
homepage: https://sourceware.org/gdb/
version: '16.3'
internal: true
kind: tools
source:
  url: https://ftp.debian.org/debian/pool/main/g/gdb/gdb_16.3.orig.tar.xz
  sha256: 99c11713693d81d5463733c29333f2c06c358b730c911b2438a849b26ca4b6b6
  apt: gdb/trixie
  snapshot: ecf52df6b38ab08776ebe4405f561a8cacfbba31
tools: [expat, gmp]
# As for GCC.
cflags: -O1
build: script
steps:
  build: { file: build.sh }
  install: |
    install -D -s /build/obj/gdb/gdb "$DESTDIR$PREFIX/bin/$TARGET-gdb"
    make -C /build/obj/gdb/data-directory install DESTDIR="$DESTDIR"
cost: 500

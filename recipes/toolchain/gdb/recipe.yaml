description: The GNU debugger, which runs on the developer's machine
license: GPL-3.0-or-later
homepage: https://sourceware.org/gdb/
cpe: gnu:gdb
version: '16.3'
internal: true
kind: tools
source: debian:gdb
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

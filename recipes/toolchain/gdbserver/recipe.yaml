description: Lets gdb on another machine debug a program
license: GPL-3.0-or-later
homepage: https://sourceware.org/gdb/
cpe: gnu:gdb
version: '16.3'
source: debian:gdb
build: script
languages: c++
steps:
  build: |
    mkdir /build/obj && cd /build/obj
    /build/src/configure --build="$BUILD" --host="$TARGET" --prefix=/usr --disable-gdb --disable-sim \
      --disable-inprocess-agent --disable-nls --disable-werror MAKEINFO=true
    make -j"$JOBS" all-gdbserver MAKEINFO=true
  install: install -D /build/obj/gdbserver/gdbserver "$DESTDIR/usr/bin/gdbserver"
smoke: gdbserver --version
cost: 150

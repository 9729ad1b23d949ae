description: The Tcl interpreter, for build scripts
license: TCL
cpe: tcl:tcl
version: 8.6.16
source: debian:tcl8.6
kind: host
build: autotools
source-dir: unix
configure-args: [--disable-shared]
# It runs for a few seconds, so its compile time matters more than its speed.
cflags: [-O0]
steps:
  build: make -j "$JOBS" binaries libraries CFLAGS_OPTIMIZE=
  install: |
    make install-binaries install-libraries DESTDIR="$DESTDIR"
    ln -s tclsh8.6 "$DESTDIR$PREFIX/bin/tclsh"

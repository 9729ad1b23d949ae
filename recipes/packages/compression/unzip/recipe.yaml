description: Unpacks zip archives
license: Info-ZIP
cpe: unzip_project:unzip
version: '6.0'
source: debian:unzip
patches: [debian:unzip]
build: make
# Its own configure script runs the programs that it compiles.
cppflags: [-I., -DUNIX, -DLARGE_FILE_SUPPORT, -DUNICODE_SUPPORT, -DUTF8_MAYBE_NATIVE, -DNO_LCHMOD, -DNOMEMCPY, -DIZ_HAVE_UXUIDGID]
steps:
  build: make -f unix/Makefile -j "$JOBS" unzip CC="$CC" CF="$CPPFLAGS $CFLAGS" LF2="$LDFLAGS"
  install: install -D unzip "$DESTDIR$PREFIX/bin/unzip" && ln -s unzip "$DESTDIR$PREFIX/bin/zipinfo"
smoke: >-
  echo UEsDBAoAAAAAAAAAIQB6em/tAwAAAAMAAAABAAAAYWhpClBLAQIeAwoAAAAAAAAAIQB6em/tAwAAAAMAAAABAAAAAAAAAAAAAACkgQAAAABhUEsFBgAAAAABAAEALwAAACIAAAAAAA== |
  base64 -d >/tmp/a.zip && unzip -tq /tmp/a.zip && test "$(unzip -p /tmp/a.zip a)" = hi

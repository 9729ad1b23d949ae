description: Programs that call the catalogue's libraries that have no program of their own
source: { path: . }
depends: [alsa-lib, freetype, libevent, libffi, libnl, libpng, lzo, pixman, popt, zlib]
# Each file is named after its library's pkg-config module.
script: |
  mkdir -p "$DESTDIR/usr/libexec/probes"
  for source in *.c; do
    module=${source%.c}
    $CC $CPPFLAGS $CFLAGS $LDFLAGS -o "$DESTDIR/usr/libexec/probes/$module" "$source" $(pkg-config --cflags --libs "$module")
  done

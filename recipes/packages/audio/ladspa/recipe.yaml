description: The header, example plug-ins and tools of LADSPA
license: LGPL-2.1-or-later
version: '1.17'
source: debian:ladspa-sdk
steps:
  install: |
    install -D -m 0644 src/ladspa.h "$DESTDIR/usr/include/ladspa.h"
    mkdir -p "$DESTDIR/usr/lib/ladspa" "$DESTDIR/usr/bin"
    cd src
    for plugin in amp delay filter noise; do
      $CC $CPPFLAGS $CFLAGS $LDFLAGS -I. -fPIC -shared -o "$DESTDIR/usr/lib/ladspa/$plugin.so" "plugins/$plugin.c" -lm
    done
    for program in analyseplugin listplugins; do
      $CC $CPPFLAGS $CFLAGS $LDFLAGS -DDEFAULT_LADSPA_PATH=/usr/lib/ladspa -o "$DESTDIR/usr/bin/$program" \
        "$program.c" load.c search.c default.c -ldl -lm
    done
smoke: analyseplugin amp | grep -q 'Mono Amplifier'
buildroot: BR2_PACKAGE_LADSPA_SDK

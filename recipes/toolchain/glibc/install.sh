#!/bin/sh
make -C /build/obj -j"$JOBS" install CXX= DESTDIR="$DESTDIR"
# The sources of locales are large, and only localedef reads them.
rm -rf "$DESTDIR/usr/share/i18n" "$DESTDIR/usr/share/locale"

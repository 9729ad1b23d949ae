#!/bin/sh
make -C /build/obj -j"$JOBS" install CXX= DESTDIR="$DESTDIR"
# The sources of locales are large, and only localedef reads them.
rm -rf "$DESTDIR/usr/share/i18n" "$DESTDIR/usr/share/locale"
# There is no libmvec, so the headers must not promise its vector functions: -Ofast would call them. The Fortran header
# does the same, and gfortran cannot read it from a path with spaces.
cp bits/math-vector.h "$DESTDIR/usr/include/bits"
rm -r "$DESTDIR/usr/include/finclude"

#!/bin/sh
# Removes what would mislead the packages that are built on this one.
if [ -z "$(ls -A "$DESTDIR")" ]; then
  echo "error: the install step put nothing in \$DESTDIR. Make its rules honour DESTDIR, or write steps.install." >&2
  exit 1
fi

# A libtool archive names /usr/lib, which in a stage is the container's.
find "$DESTDIR" -name '*.la' \( -type l -o -exec grep -q 'libtool library file' {} \; \) -delete
# Many packages write these two indexes, and no two agree.
rm -f "$DESTDIR$PREFIX/share/info/dir" "$DESTDIR$PREFIX/lib/charset.alias"

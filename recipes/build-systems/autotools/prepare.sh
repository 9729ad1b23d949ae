#!/bin/sh
if [ "${AUTORECONF:-}" = true ] || [ ! -f configure ] || { [ -e /build/was-configured ] && [ -f configure.ac ]; }; then
  if [ ! -f configure.ac ] && [ ! -f configure.in ]; then
    echo "error: the source has no configure.ac to make a configure script from. Correct \"build\" or \"source-dir\"." >&2
    exit 1
  fi
  # --foreign lets a project do without NEWS, AUTHORS and the like. The image has no gtk-doc.
  ACLOCAL_PATH=$SYSROOT/usr/share/aclocal:/opt/embtk/host/share/aclocal AUTOMAKE='automake --foreign' GTKDOCIZE=true \
    autoreconf --force --install
fi

# Old copies do not know musl or uClibc triples.
for script in config.sub config.guess; do
  find /build/src -name "$script" ! -type d -exec cp -p --remove-destination "/usr/share/misc/$script" {} \;
done

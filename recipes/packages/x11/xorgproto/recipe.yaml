description: The headers of the X protocol and its extensions
license: MIT
version: '2024.1'
source: debian-binary:x11proto-dev
compiler: none
script: |
  mkdir -p "$DESTDIR$PREFIX/share"
  cp -R include "$DESTDIR$PREFIX"
  cp -R share/pkgconfig "$DESTDIR$PREFIX/share"
# The configure of each X library would run a program to learn this. "yes" is safe with any C library.
exports: { env: { xorg_cv_malloc0_returns_null: 'yes' } }
smoke: test ! -e /usr/include/X11

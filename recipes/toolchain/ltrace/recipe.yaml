description: Traces a program's calls to shared libraries
license: GPL-2.0-or-later
homepage: https://ltrace.org
version: 0.7.91
source: debian:ltrace
patches:
  # Debian's fixes: the last release was in 2013.
  - debian:ltrace
depends: libelf
build: autotools
tools: autotools
configure-args: [--disable-werror, --without-elfutils, --without-libunwind]
steps:
  before-prepare: { file: adapt.sh }
when:
  # It finds a library's prototypes by the library's name, and musl is loaded under the name of its loader.
  - if: { libc: musl }
    steps:
      after-install: |
        mkdir -p "$DESTDIR/etc"
        printf 'import "%s";\n' libc.so libm.so >"$DESTDIR/etc/ltrace.conf"
smoke: ltrace --version
cost: 40

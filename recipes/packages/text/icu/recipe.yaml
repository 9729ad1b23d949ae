description: Unicode and locales for C and C++, with 30 MB of data
license: Unicode-3.0
cpe: unicode:international_components_for_unicode
version: '76.1'
source: debian:icu
patches:
  - { debian: icu, apply: [debian/patches/icudata-stdlibs.patch, debian/patches/ICU-*] }
source-dir: source
build: autotools
languages: c++
configure-args: [--disable-tests, --disable-samples, --disable-extras]
# Its Makefiles have a variable TARGET, which they leave unset for a shared library.
steps:
  build: env -u TARGET make -j "$JOBS"
  install: env -u TARGET make install DESTDIR="$DESTDIR"
when:
  - if: { kind: target }
    configure-args: [--with-cross-build=/build/native, --disable-tools]
    steps: { before-configure: { file: native-tools.sh } }
rootfs: { remove: [/usr/lib/icu, /usr/share/icu] }
probe: { source: probe.c, pkg-config: [icu-i18n, icu-uc] }
cost: 400

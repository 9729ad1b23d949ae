description: The deflate compression library
license: Zlib
cpe: zlib:zlib
version: 1.3.1
source: debian:zlib
patches:
  # Debian's security fixes.
  - debian:zlib
build: make
steps:
  # The test for shared libraries links an empty file with zlib.map, which lld refuses without --undefined-version.
  configure: |
    LDSHARED="$CC -shared -Wl,-soname,libz.so.1,--version-script,zlib.map,--undefined-version" \
      ./configure --prefix="$PREFIX" --shared
probe: { source: probe.c, pkg-config: zlib }
buildroot: [BR2_PACKAGE_ZLIB, BR2_PACKAGE_LIBZLIB]

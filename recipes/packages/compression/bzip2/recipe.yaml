description: The bzip2 compressor and its library
license: bzip2-1.0.6
cpe: bzip:bzip2
version: 1.0.8
source: { debian: bzip2, url: https://sourceware.org/pub/bzip2/bzip2-1.0.8.tar.gz }
patches:
  # Debian's fix for a race when bzip2recover opens its output.
  - { debian: bzip2, apply: debian/patches/bzip2recover-race-open-output.diff }
build: make
# The shipped Makefiles ignore DESTDIR, run the program that they build, and do not install the shared library.
files: [files]
make-args: [-f, /build/files/bzip2.mk]
smoke: test "$(echo squeezed | bzip2 | bzip2 -d)" = squeezed

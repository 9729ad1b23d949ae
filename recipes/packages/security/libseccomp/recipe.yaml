description: A library that filters a process's system calls
license: LGPL-2.1-only
cpe: libseccomp_project:libseccomp
version: 2.6.0
source: debian:libseccomp
patches: [debian:libseccomp]
build: autotools
autoreconf: true
host-depends: [gperf]
make-dirs: [include, src, tools]
steps: { after-install: install -D -m 0644 -t "$DESTDIR$PREFIX/lib/pkgconfig" libseccomp.pc }
smoke: test "$(scmp_sys_resolver -a x86_64 openat)" = 257

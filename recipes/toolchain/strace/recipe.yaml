description: Traces a program's system calls
license: LGPL-2.1-or-later
homepage: https://strace.io
cpe: strace_project:strace
version: '6.1'
source: debian:strace/bookworm
build: autotools
configure-args:
  # Its own copy of Linux's headers, since it predates the toolchain's.
  - --enable-bundled=yes
  # Tracing programs of another ABI needs a compiler for that ABI.
  - --enable-mpers=no
  - --disable-gcc-Werror
# The tests' folders are large, and make would enter them.
make-args: ['SUBDIRS=bundled src']
steps:
  # glibc 2.41 declares a structure of this name too.
  before-prepare: sed -i 's/struct sched_attr\b/struct strace_sched_attr/g' src/sched_attr.h src/sched.c
rootfs:
  remove: /usr/bin/strace-log-merge
smoke: strace -V
cost: 100

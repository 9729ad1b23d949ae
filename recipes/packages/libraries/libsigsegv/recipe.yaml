description: A library that handles page faults and stack overflows
license: GPL-2.0-or-later
version: '2.14'
source: debian:libsigsegv
build: autotools
# configure cannot try this out when it cross-compiles, and its guess is for Linux 2.
env: { sv_cv_fault_posix: 'yes' }
probe: { source: probe.c, flags: -lsigsegv }

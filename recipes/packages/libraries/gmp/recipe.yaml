description: A library for numbers of any size
license: LGPL-3.0-or-later OR GPL-2.0-or-later
cpe: gmplib:gmp
version: 6.3.0
source: debian:gmp
patches: [debian:gmp]
build: autotools
autoreconf: true
# Its assembly is chosen by the triple, which does not name the CPU.
configure-args: [--disable-assembly]
probe: { source: probe.c, pkg-config: gmp }

description: The BSD library of message digests
license: BSD-3-Clause AND BSD-2-Clause AND ISC AND Beerware
version: 1.1.0
source: debian:libmd
build: autotools
probe: { source: probe.c, pkg-config: libmd }

description: Functions that BSD's C libraries have and Linux's lack
license: BSD-3-Clause AND BSD-2-Clause AND ISC AND MIT
cpe: freedesktop:libbsd
version: 0.12.2
source: debian:libbsd
build: autotools
depends: [libmd]
probe: { source: probe.c, pkg-config: libbsd }

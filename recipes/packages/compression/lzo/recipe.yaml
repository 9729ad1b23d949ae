description: A compression library that favours speed
license: GPL-2.0-or-later
cpe: lzo_project:lzo
version: '2.10'
source: { debian: lzo2, url: https://www.oberhumer.com/opensource/lzo/download/lzo-2.10.tar.gz }
build: autotools
# The other targets are examples and tests.
make-args: [noinst_PROGRAMS=]
probe: { source: probe.c, pkg-config: lzo2 }

description: A library for the kernel's nf_tables
license: GPL-2.0-or-later
cpe: netfilter:libnftnl
version: 1.2.9
source: debian:libnftnl
build: autotools
depends: [libmnl]
probe: { source: probe.c, pkg-config: libnftnl }

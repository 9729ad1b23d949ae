description: A small library for netlink sockets
license: LGPL-2.1-or-later
cpe: netfilter:libmnl
version: 1.0.5
source: debian:libmnl
build: autotools
probe: { source: probe.c, pkg-config: libmnl }

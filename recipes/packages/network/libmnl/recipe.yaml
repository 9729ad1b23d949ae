description: A small library for netlink sockets
license: LGPL-2.1-or-later
cpe: netfilter:libmnl
version: 1.0.5
source: debian:libmnl
build: autotools
smoke: LD_PRELOAD=libmnl.so.0 grep -q libmnl /proc/self/maps

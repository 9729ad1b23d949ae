description: Libraries for the kernel's netlink protocols
license: LGPL-2.1-only
cpe: libnl_project:libnl
version: 3.7.0
source: { debian: libnl3, url: https://github.com/thom311/libnl/releases/download/libnl3_7_0/libnl-3.7.0.tar.gz }
build: autotools
configure-args: [--enable-cli=no]
smoke: LD_PRELOAD=libnl-route-3.so.200 grep -q libnl-route-3 /proc/self/maps

description: Libraries for the kernel's netlink protocols
license: LGPL-2.1-only
cpe: libnl_project:libnl
version: 3.7.0
source: { debian: libnl3, url: https://github.com/thom311/libnl/releases/download/libnl3_7_0/libnl-3.7.0.tar.gz }
build: autotools
configure-args: [--enable-cli=no]
probe:
  source: probe.c
  pkg-config: [libnl-3.0, libnl-genl-3.0, libnl-idiag-3.0, libnl-nf-3.0, libnl-route-3.0, libnl-xfrm-3.0]

description: The library for Sun RPC
license: BSD-3-Clause
cpe: libtirpc_project:libtirpc
version: 1.3.6
source: debian:libtirpc
patches: [debian:libtirpc]
build: autotools
autoreconf: true
configure-args: [--disable-gssapi]
probe: { source: probe.c, pkg-config: libtirpc }

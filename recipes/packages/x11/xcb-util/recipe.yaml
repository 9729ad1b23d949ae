description: Helpers for programs that use libxcb
license: MIT
version: 0.4.1
source: debian:xcb-util
build: autotools
depends: [libxcb]
probe: { source: probe.c, pkg-config: [xcb-aux, xcb-event] }

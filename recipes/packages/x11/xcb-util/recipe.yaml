description: Helpers for programs that use libxcb
license: MIT
version: 0.4.1
source: debian:xcb-util
build: autotools
depends: [libxcb]
smoke: LD_PRELOAD=libxcb-util.so.1 grep -q libxcb-util /proc/self/maps

description: The C binding of the X protocol
license: MIT
cpe: x:libxcb
version: 1.17.0
source: debian:libxcb
build: autotools
depends: [libxau]
build-depends: [xcb-proto]
tools: [python]
configure-args: [--disable-devel-docs, --without-doxygen]
env: { PYTHONHASHSEED: '0' }
cost: 60
smoke: LD_PRELOAD=libxcb.so.1 grep -q libxcb /proc/self/maps
probe:
  source: [probe.c, ../libx11/xvfb.h]
  pkg-config: xcb
  needs: { xorg-server: { options: { xvfb: true } } }

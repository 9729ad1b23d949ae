description: A library for Modbus over serial lines and TCP
license: LGPL-2.1-or-later
cpe: libmodbus:libmodbus
version: 3.1.11
source: debian:libmodbus
build: autotools
configure-args: [--disable-tests]
probe: { source: probe.c, pkg-config: libmodbus }

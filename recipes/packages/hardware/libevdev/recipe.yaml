description: A library for the kernel's input devices
license: MIT
version: 1.13.4
source: debian:libevdev
build: meson
configure-args: [-Dtests=disabled, -Ddocumentation=disabled, -Dtools=disabled]
probe: { source: probe.c, pkg-config: libevdev }

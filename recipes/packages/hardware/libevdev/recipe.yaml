description: A library for the kernel's input devices
license: MIT
version: 1.13.4
source: debian:libevdev
build: meson
configure-args: [-Dtests=disabled, -Ddocumentation=disabled, -Dtools=disabled]
smoke: LD_PRELOAD=libevdev.so.2 grep -q libevdev /proc/self/maps

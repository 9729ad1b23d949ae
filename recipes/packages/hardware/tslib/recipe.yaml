description: Filters and calibrates what a touch screen reports, as a library and commands
license: LGPL-2.0-or-later AND GPL-2.0-or-later
version: '1.22'
source: debian:tslib
build: autotools
kernel-needs: [INPUT_EVDEV]
smoke: ts_print --version | grep -q 'tslib ${{ version }}'
probe: { source: probe.c, pkg-config: tslib }

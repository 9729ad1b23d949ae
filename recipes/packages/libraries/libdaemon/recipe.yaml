description: A library for programs that run in the background
license: LGPL-2.1-or-later
version: '0.14'
source: debian:libdaemon
build: autotools
configure-args: [--disable-lynx, --disable-examples]
env: { ac_cv_func_setpgrp_void: 'yes' }
probe: { source: probe.c, pkg-config: libdaemon }

description: A library for programs that run in the background
license: LGPL-2.1-or-later
version: '0.14'
source: debian:libdaemon
build: autotools
configure-args: [--disable-lynx, --disable-examples]
env: { ac_cv_func_setpgrp_void: 'yes' }
smoke: LD_PRELOAD=libdaemon.so.0 grep -q libdaemon /proc/self/maps

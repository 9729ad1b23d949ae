description: A library for editing command lines
license: GPL-3.0-or-later
cpe: gnu:readline
version: '8.2'
source: debian:readline
build: autotools
depends: [ncurses]
configure-args: [--with-curses, --with-shared-termcap-library, --disable-install-examples]
probe: { source: probe.c, pkg-config: [history, readline] }

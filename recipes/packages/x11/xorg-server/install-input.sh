#!/bin/sh
# Builds the input driver against the headers that the server has just installed.
modules=$DESTDIR$PREFIX/lib/xorg/modules/input
mkdir -p "$modules"
# shellcheck disable=SC2046,SC2086 # Each holds several flags.
$CC $CFLAGS $CPPFLAGS -I"$DESTDIR$PREFIX/include/xorg" $(pkg-config --cflags pixman-1) -fPIC -shared $LDFLAGS \
  -o "$modules/events_drv.so" "$FILES/events.c"
install -D -m 0644 "$FILES/xorg.conf" "$DESTDIR/etc/X11/xorg.conf"

#!/bin/sh
# Leads the applets that an ordinary user needs a privilege for through busybox-suid. See finish.sh for its mode.
applets='crontab passwd ping ping6 su traceroute traceroute6 vlock'
[ -f "$DESTDIR/bin/busybox" ] || exit 0
# shellcheck disable=SC2046,SC2086 # Each holds several words.
$CC $CPPFLAGS $CFLAGS $LDFLAGS $(! grep -qx CONFIG_STATIC=y .config || echo -static) -DAPPLETS="\" $applets \"" \
  -o "$DESTDIR/bin/busybox-suid" "$FILES/busybox-suid.c"
for applet in $applets; do
  for link in "$DESTDIR/bin/$applet" "$DESTDIR/usr/bin/$applet"; do
    [ ! -L "$link" ] || ln -sf "$(readlink "$link")-suid" "$link"
  done
done

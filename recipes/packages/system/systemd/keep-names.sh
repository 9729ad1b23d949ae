#!/bin/sh
# An interface keeps the kernel's name, such as eth0, which the manifest's "network" uses.
mkdir -p "$DESTDIR/usr/lib/systemd/network"
printf '[Match]\nOriginalName=*\n\n[Link]\nNamePolicy=keep kernel\n' >"$DESTDIR/usr/lib/systemd/network/99-default.link"

#!/bin/sh
# systemd reads the machine id before it mounts anything, so the file systems and what is kept must come first.
[ $$ != 1 ] || /sbin/mount-all systemd
exec /usr/lib/systemd/systemd "$@"

#!/bin/sh
# stub-relay.sh PORT: joins standard input and output to QEMU's gdb stub. It runs in a static BusyBox, among the
# firmware's files. QEMU takes one connection, so the port cannot be tried out.
until /.embtk/busybox grep -q ":$(printf %04X "$1") [0:]* 0A" /proc/net/tcp; do /.embtk/busybox usleep 20000; done
exec /.embtk/busybox nc 127.0.0.1 "$1"

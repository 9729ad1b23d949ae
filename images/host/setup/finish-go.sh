#!/bin/sh
# cgo passes its own folder with -I, and the compiler drivers refuse any under /usr/lib as the build machine's.
mkdir -p /opt
ln -s /usr/lib/go /opt/go
test -f /opt/go/src/go.mod

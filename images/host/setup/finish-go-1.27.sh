#!/bin/sh
# As finish-go.sh. These packages put no program on the PATH.
mkdir -p /opt
ln -sfn /usr/lib/go-1.27 /opt/go
ln -sf /usr/lib/go-1.27/bin/go /usr/lib/go-1.27/bin/gofmt /usr/bin
test -f /opt/go/src/go.mod

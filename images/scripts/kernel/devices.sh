#!/bin/sh
# Holds each device tree, with the overlays applied, against the drivers that the kernel will have.
tar -xf /stage/trees.tar -C /build
find /build/boot/applied -name '*.dtb' -print0 | sort -z | xargs -0 -r perl /stage/devices.pl /build || exit 1

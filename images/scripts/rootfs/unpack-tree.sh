#!/bin/sh
# unpack-tree.sh [FOLDER...]: unpacks the result of the stage "rootfs", or some folders of it, so that /build/root is the
# tree with its owners, modes and devices.
[ $# -gt 0 ] || set -- ''
for folder; do
  set -- "$@" "./root$folder"
  shift
done
tar --extract --file=/stage/tree.tar --directory=/build --numeric-owner --same-owner --same-permissions \
  --xattrs --xattrs-include=security.capability "$@"

#!/bin/sh
# Unpacks the result of the stage "rootfs", so that $ROOTFS is the tree with its owners, modes and devices.
tar --extract --file=/stage/tree.tar --directory=/build --numeric-owner --same-owner --same-permissions \
  --xattrs --xattrs-include=security.capability ./root

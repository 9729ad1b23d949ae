#!/bin/sh
# The environment's stage reads these.
install -m 0644 .config "$DESTDIR/boot/u-boot.config"
install -m 0644 u-boot-initial-env "$DESTDIR/boot"

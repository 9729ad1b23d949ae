#!/bin/sh
# Packs all that the build made, so that a later stage need only link the initramfs in.
find . -newer /build/unbuilt ! -type d ! -path '*/__pycache__/*' -print0 | sort -z |
  tar --create --format=gnu --numeric-owner --mtime="@$SOURCE_DATE_EPOCH" --use-compress-program='zstd --single-thread' \
    --file="$DESTDIR/boot/linux-objects.tar.zst" --null --files-from=-

#!/bin/sh
# $PLAIN_IMAGE is the kernel's own.
mkdir "$DESTDIR/boot"
cd "$SYSROOT/boot" || exit
set -- -A "$ARCH" -O linux -T kernel -C none -a "$LOAD_ADDRESS" -e "$LOAD_ADDRESS" -n Linux -d "$PLAIN_IMAGE"

if [ "$IMAGE" = fitImage ]; then
  set -- -f auto "$@"
  for dtb in $DTBS; do
    # shellcheck disable=SC2086 # The names hold no spaces.
    [ -z "$OVERLAYS" ] || fdtoverlay -i "$dtb" -o "$dtb" $OVERLAYS
    set -- "$@" -b "$dtb"
  done
fi
mkimage "$@" "$DESTDIR/boot/$IMAGE"

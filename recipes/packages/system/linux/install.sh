#!/bin/sh
image=arch/$ARCH/boot/$KERNEL_IMAGE
[ -f "$image" ] || image=$KERNEL_IMAGE
install -D -m 0644 "$image" "$DESTDIR/boot/$KERNEL_IMAGE"
install -m 0644 .config "$DESTDIR/boot/config"

if [ "$KERNEL_MODULES" = true ] && grep -qx 'CONFIG_MODULES=y' .config; then
  eval "set -- $MAKE_ARGS $INSTALL_ARGS"
  make "$@" modules_install INSTALL_MOD_PATH="$DESTDIR" INSTALL_MOD_STRIP=1
  # These links lead into the stage.
  rm -f "$DESTDIR"/lib/modules/*/build "$DESTDIR"/lib/modules/*/source
fi

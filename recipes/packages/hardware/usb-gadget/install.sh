#!/bin/sh
for id in "$VENDOR_ID" "$PRODUCT_ID"; do
  printf '%s\n' "$id" | grep -Eqx '0x[0-9A-Fa-f]{1,4}' && continue
  echo "error: \"$id\" is no USB id. Write \"vendor-id\" and \"product-id\" in hex, as in 0x1d6b." >&2
  exit 1
done

install -D "$FILES/usb-gadget.sh" "$DESTDIR/usr/sbin/usb-gadget"
mkdir "$DESTDIR/etc"
for name in ETHERNET SERIAL STORAGE VENDOR_ID PRODUCT_ID PRODUCT; do
  printf "%s='%s'\n" "$name" "$(printenv "$name" | sed "s/'/'\\\\''/g")"
done >"$DESTDIR/etc/usb-gadget.conf"

#!/bin/sh
for file in $FIRMWARE ${BOOT_FILES:-}; do
  if [ ! -f "usr/lib/raspi-firmware/$file" ]; then
    echo "error: the firmware has no $file. Correct \"boot-files\". It has $(cd usr/lib/raspi-firmware && echo *)." >&2
    exit 1
  fi
  install -D -m 0644 "usr/lib/raspi-firmware/$file" "$DESTDIR/boot/$file"
done
# The licence must travel with the firmware.
install -m 0644 usr/share/doc/raspi-firmware/copyright "$DESTDIR/boot/LICENCE.broadcom"

for overlay in $OVERLAYS; do install -D -m 0644 "$SYSROOT/boot/$overlay" "$DESTDIR/boot/overlays/$overlay"; done
if [ "$USB_PERIPHERAL" = true ]; then
  mkdir -p "$DESTDIR/boot/overlays"
  dtc -I dts -O dtb -o "$DESTDIR/boot/overlays/usb-peripheral.dtbo" "$FILES/usb-peripheral.dtso"
fi

printf '%s\n' "$COMMAND_LINE" >"$DESTDIR/boot/cmdline.txt"
python3 -B "$FILES/main.py"

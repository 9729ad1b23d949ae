#!/bin/sh
for file in $FILES ${BOOT_FILES:-}; do
  if [ ! -f "usr/lib/raspi-firmware/$file" ]; then
    echo "error: the firmware has no $file. Correct \"boot-files\". It has $(cd usr/lib/raspi-firmware && echo *)." >&2
    exit 1
  fi
  install -D -m 0644 "usr/lib/raspi-firmware/$file" "$DESTDIR/boot/$file"
done
# The licence must travel with the firmware.
install -m 0644 usr/share/doc/raspi-firmware/copyright "$DESTDIR/boot/LICENCE.broadcom"

cd "$DESTDIR/boot" || exit
printf '%s\n' "$COMMAND_LINE" >cmdline.txt
{
  printf '%s\n' "kernel=$START" "arm_64bit=$((BITS == 64))" enable_uart=1
  # This makes the firmware look for device trees under the names that mainline Linux gives them.
  echo upstream_kernel=1
  # Overlays lie at the top of the partition, and the firmware would look in overlays/.
  [ -z "$OVERLAYS" ] || echo overlay_prefix=/
  for overlay in $OVERLAYS; do echo "dtoverlay=${overlay%.dtbo}"; done
  # The manifest's fragments and settings. A fragment may end inside a section for one model. A switch arrives as y or n.
  for fragment in /stage/fragments/*.config; do
    [ ! -f "$fragment" ] || { echo '[all]' && awk '{ sub(/\r$/, ""); sub(/=y$/, "=1"); sub(/=n$/, "=0") } 1' "$fragment"; }
  done
} >config.txt

long=$(awk 'length > 98 && !/^#/' config.txt | head -n 1)
if [ -n "$long" ]; then
  echo "error: the firmware reads only 98 characters of this line of config.txt. Shorten it: $long" >&2
  exit 1
fi

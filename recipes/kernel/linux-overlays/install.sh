#!/bin/sh
mkdir /build/linux "$DESTDIR/boot"
tar -xf "$SYSROOT/boot/linux-kit.tar.zst" -C /build/linux include/dt-bindings include/uapi/linux
for overlay in $OVERLAYS; do
  cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I /build/linux/include "${overlay%.dtbo}.dtso" /build/overlay.dts
  dtc -@ -I dts -O dtb -o "$DESTDIR/boot/$overlay" /build/overlay.dts
done

# A bootloader that cannot apply an overlay goes on without it.
cd "$DESTDIR/boot" || exit
for dtb in $DTBS; do
  # shellcheck disable=SC2086 # The names hold no spaces.
  fdtoverlay -i "$SYSROOT/boot/$dtb" -o /build/applied.dtb $OVERLAYS && continue
  echo "error: the overlays do not apply to $dtb. Check that it has each label and path that they name." >&2
  exit 1
done

#!/bin/sh
# Boots a disk image, or the kernel and one root image, under QEMU. What the system writes goes to a copy of the image.
# Its arguments are more of QEMU's.
cd /build || exit
for result in /stage/boot/*.tar; do
  [ ! -f "$result" ] || tar -xf "$result" ./boot || exit 125
done
[ ! -f /stage/image.tar ] || tar -xf /stage/image.tar || exit 125

# The disk's result holds what is not zeros, end to end, and a list of the size and then each piece's offset and length.
if [ -f /stage/disk.tar ]; then
  tar -xf /stage/disk.tar ./data ./extents || exit 125
  truncate -s "$(head -n 1 extents)" image
  tail -n +2 extents | while read -r offset length; do
    dd of=image bs=1M seek="$offset" count="$length" iflag=count_bytes oflag=seek_bytes conv=notrunc status=none <&3
  done 3<data
fi

# grow BYTES FILLER: QEMU wants an image of exactly its device's size.
grow() {
  size=$(stat -c %s image)
  if [ "$size" -gt "$1" ]; then
    echo "error: the image has $size bytes, and the board's device holds $1. Boot another format." >&2
    exit 1
  fi
  head -c $(($1 - size)) /dev/zero | tr '\0' "$2" >>image
}

eval "set -- $QEMU_ARGS \"\$@\""
case $MEDIUM in
  memory) set -- "$@" -initrd image ;;
  card)
    # The size of an SD card is a power of two.
    card=1048576
    while [ "$card" -lt "$(stat -c %s image)" ]; do card=$((card * 2)); done
    truncate -s "$card" image
    set -- "$@" -drive if=sd,format=raw,file=image
    ;;
  flash)
    grow "$FLASH_SIZE" '\377'
    set -- "$@" -drive if=pflash,format=raw,file=image
    ;;
  virtio-mmio) set -- "$@" -drive if=none,id=disk,format=raw,file=image -device virtio-blk-device,drive=disk ;;
  virtio-pci) set -- "$@" -drive if=virtio,format=raw,file=image ;;
esac

if [ -n "$NETWORK" ]; then
  set -- "$@" -netdev "user,id=network$FORWARDS" -device "$NETWORK,netdev=network"
else
  set -- "$@" -nic "user$FORWARDS"
fi

[ -z "$KERNEL" ] || set -- "$@" -kernel "boot/$KERNEL" -append "$COMMAND_LINE"
# A root in memory takes the place of the kernel's own initramfs.
[ -z "$INITRD" ] || [ "$MEDIUM" = memory ] || set -- "$@" -initrd "boot/$INITRD"
[ -z "$DTB" ] || set -- "$@" -dtb "boot/$DTB"
if [ -n "$DTB" ] && [ -n "$OVERLAYS" ]; then
  # shellcheck disable=SC2086 # The names hold no spaces.
  (cd boot && fdtoverlay -i "$DTB" -o "$DTB" $OVERLAYS) || exit 125
fi

# A driver that touches hardware which QEMU lacks would stop the kernel. Another kernel's tree may not have the node.
[ -z "$DTB" ] || for each in $WITHOUT; do
  case $each in
    *:*) fdtput --delete "boot/$DTB" "${each%%:*}" "${each#*:}" ;;
    *) fdtput --remove "boot/$DTB" "$each" ;;
  esac || echo "warning: \"without\" under \"qemu\" names $each, which $DTB does not have." >&2
done

# Ctrl-C goes to the firmware. Ctrl-A then X, or powering off, ends QEMU.
exec "qemu-system-$EMULATOR" -machine "$MACHINE" -m "$MEMORY" -display "$SCREEN" -audio none -no-reboot "$@" -serial mon:stdio

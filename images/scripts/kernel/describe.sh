#!/bin/sh
# Leaves what the device trees' stages need of a configured kernel: the table of its drivers, and enough of its tree for
# Kbuild to compile a device tree. An edit to one then unpacks no driver and compiles no dtc.
perl /stage/drivers.pl >"$DESTDIR/drivers"

eval "set -- $MAKE_ARGS"
mkdir -p "arch/$ARCH/boot/dts"
echo '/dts-v1/; / {};' >"arch/$ARCH/boot/dts/empty.dts"
make -j "$JOBS" "$@" empty.dtb
rm "arch/$ARCH/boot/dts/empty.dts" "arch/$ARCH/boot/dts/empty.dtb"
{
  find . -maxdepth 1 ! -type d
  find . -mindepth 2 -name 'Kconfig*'
  find ./include ./scripts "./arch/$ARCH" ./arch/*/boot/dts ./kernel/bounds.* ! -type d
} | sort -u | tar --create --format=gnu --numeric-owner --mtime="@$SOURCE_DATE_EPOCH" \
  --use-compress-program='zstd -1 --single-thread' --file="$DESTDIR/tree.tar.zst" --files-from=-

#!/bin/sh
mkdir -p /build/linux
tar -xf "$SYSROOT/boot/linux-kit.tar.zst" -C /build/linux
if [ ! -f /build/linux/Module.symvers ] || ! grep -qx 'CONFIG_MODULES=y' /build/linux/.config; then
  echo 'error: the kernel takes no modules. Set its "modules" to true.' >&2
  exit 1
fi

# The kernel's own arguments choose the compiler.
eval "set -- $(cat /build/linux/make-args) $MAKE_ARGS"
# A module may use the symbols of those that it depends on.
symbols=$(find "$SYSROOT" -path "$SYSROOT/usr/include/linux-modules/*.symvers" | sort | xargs)
make -j "$JOBS" -C /build/linux M="$PWD" KBUILD_EXTRA_SYMBOLS="$symbols" "$@" modules
if ! grep -qs . modules.order; then
  echo 'error: no module was built. Name it in the Kbuild file or Makefile, as in "obj-m += blink.o".' >&2
  exit 1
fi

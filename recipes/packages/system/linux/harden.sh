#!/bin/sh
# Turns on the kernel's cheap defences, where this kernel has them and no file of its configuration names them.
for symbol in STACKPROTECTOR STACKPROTECTOR_STRONG FORTIFY_SOURCE HARDENED_USERCOPY SLAB_FREELIST_HARDENED \
  SLAB_FREELIST_RANDOM STRICT_KERNEL_RWX STRICT_MODULE_RWX SYN_COOKIES; do
  base=${KCONFIG_FILE:-arch/$ARCH/configs/$KCONFIG_DEFCONFIG}
  grep -qsE "^(# )?CONFIG_${symbol}[= ]" "$base" /build/kconfig.base /build/kconfig.wanted && continue
  sed -i "/^# CONFIG_$symbol is not set/d" .config
  grep -q "^CONFIG_$symbol=" .config || echo "CONFIG_$symbol=y" >>.config
done
eval "set -- $MAKE_ARGS"
make "$@" olddefconfig

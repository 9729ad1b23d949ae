#!/bin/sh
if [ -z "$KCONFIG_DEFCONFIG" ] || [ -f "configs/$KCONFIG_DEFCONFIG" ]; then exit 0; fi
start=$(printf %s "${KCONFIG_DEFCONFIG%_defconfig}" | tr _- '??' | cut -c 1-10)
found=$(find configs -iname "*$start*" -printf '%f\n' | sort | head -n 6 | xargs)
echo "error: there is no configs/$KCONFIG_DEFCONFIG. Correct \"defconfig\".${found:+ The source has $found.}" >&2
exit 1

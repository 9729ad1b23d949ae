#!/bin/sh
config=$SYSROOT/boot/u-boot.config
if ! grep -q '^CONFIG_ENV_IS_IN_.*=y' "$config"; then
  echo 'error: this U-Boot reads no saved environment. Set ENV_IS_IN_FAT or the like in its "config".' >&2
  exit 1
fi

# A saved environment replaces the default one whole, so it has to hold that too.
printf '%s\n' "$TEXT" | awk -f "$FILES/variables.awk" "$SYSROOT/boot/u-boot-initial-env" - >unsorted
sort unsorted | tr '\001' '\n' >variables

set -- -s "$(sed -n 's/^CONFIG_ENV_SIZE=//p' "$config")"
if grep -Eqx 'CONFIG_(SYS_REDUNDAND_ENVIRONMENT|ENV_REDUNDANT)=y' "$config"; then set -- -r "$@"; fi
# U-Boot reads the checksum in its own byte order, and drops an environment whose checksum is wrong.
if [ "$ENDIAN" = big ]; then set -- -b "$@"; fi
mkdir "$DESTDIR/boot"
mkenvimage "$@" -o "$DESTDIR/boot/uboot.env" variables

#!/bin/sh
config=$SYSROOT/boot/u-boot.config
if ! grep -q '^CONFIG_ENV_IS_IN_.*=y' "$config"; then
  echo 'error: this U-Boot reads no saved environment. Set ENV_IS_IN_FAT or the like in its "config".' >&2
  exit 1
fi

# A saved environment replaces the default one whole, so it has to hold that too.
printf '%s\n' "$TEXT" | awk -f "$FILES/variables.awk" "$SYSROOT/boot/u-boot-initial-env" - >unsorted
sort unsorted | tr '\001' '\n' >variables

size=$(sed -n 's/^CONFIG_ENV_SIZE=//p' "$config")
set -- -s "$size"
if grep -Eqx 'CONFIG_(SYS_REDUNDAND_ENVIRONMENT|ENV_REDUNDANT)=y' "$config"; then set -- -r "$@"; fi
# U-Boot reads the checksum in its own byte order, and drops an environment whose checksum is wrong.
if [ "$ENDIAN" = big ]; then set -- -b "$@"; fi
mkdir "$DESTDIR/boot"
if ! mkenvimage "$@" -o "$DESTDIR/boot/uboot.env" variables; then
  echo "error: the environment has $(wc -c <variables) bytes, and U-Boot keeps $((size)). Raise ENV_SIZE in its \"config\"." >&2
  exit 1
fi
python3 -B "$FILES/check_environment.py"

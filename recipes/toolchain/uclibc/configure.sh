#!/bin/sh
# Makes .config from the fragments and the target's own settings, and fails if Kconfig dropped one of them.
architecture=$ARCH_NAME
[ "$FAMILY" != mips ] || architecture=mips

# Only the symbols of one architecture start with CONFIG_ here.
awk 1 /stage/fragments/*.config | sed -E 's/^(# )?CONFIG_/\1/; s/^(# )?((AARCH64|ARM|MIPS)_)/\1CONFIG_\2/' >/build/settings

upper() { echo "$1" | tr '[:lower:]' '[:upper:]'; }
{
  echo "TARGET_$architecture=y"
  echo ARCH_USE_MMU=y
  case $FAMILY in
    arm) echo CONFIG_ARM_EABI=y ;;
    mips) echo "CONFIG_MIPS_$(upper "$ABI")_ABI=y" ;;
  esac
  case $FAMILY in
    arm | aarch64 | mips) echo "ARCH_WANTS_$(upper "$ENDIAN")_ENDIAN=y" ;;
  esac
  if [ "$FLOAT" = soft ]; then echo '# UCLIBC_HAS_FPU is not set'; else echo UCLIBC_HAS_FPU=y; fi
  echo "KERNEL_HEADERS=\"$SYSROOT/usr/include\""
  echo 'RUNTIME_PREFIX="/"'
  echo 'DEVEL_PREFIX="/usr"'
  # This release is older than GCC 14, which turns several warnings into errors.
  echo "UCLIBC_EXTRA_CFLAGS=\"$CFLAGS -fpermissive\""
} >>/build/settings

# The last value of each symbol wins.
sed -En 's/^# ([A-Za-z0-9_]+) is not set$/\1=n/; /^[A-Za-z0-9_]+=/p' /build/settings | tac | awk -F= '!seen[$1]++' | tac |
  sed -E 's/^(.*)=n$/# \1 is not set/' >/build/wanted
cp /build/wanted .config
make -j"$JOBS" olddefconfig

# A symbol that is off may be absent altogether.
while IFS= read -r line; do
  case $line in
    '#'*) name=${line#\# } && ! grep -q "^${name%% *}=" .config ;;
    *) grep -qxF "$line" .config ;;
  esac || echo "error: \"$line\" did not take effect in uClibc-ng's configuration."
done </build/wanted >/build/dropped
if [ -s /build/dropped ]; then
  cat /build/dropped >&2
  echo "Check the spelling, and set what the symbol depends on, what selects it, or the rest of its choice." >&2
  exit 1
fi

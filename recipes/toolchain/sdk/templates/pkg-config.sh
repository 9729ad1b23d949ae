#!/bin/sh
## pkg-config for the SDK's sysroot. It never sees the packages of this machine.
self=$(readlink -f -- "$0")
tools=${self%/bin/*}
sysroot=$(readlink -f -- "$tools/sysroot")
unset PKG_CONFIG_PATH
export PKG_CONFIG_LIBDIR="$sysroot/usr/lib/pkgconfig:$sysroot/usr/share/pkgconfig"

## pkgconf splits a sysroot at its spaces. So it gets a stand-in, which is then replaced by the escaped path.
case $sysroot in
  *[\ \'\"\\]*) root=/embtk-sysroot ;;
  *) root=$sysroot ;;
esac
export PKG_CONFIG_SYSROOT_DIR="$root"
export PKG_CONFIG_SYSTEM_INCLUDE_PATH="$root/usr/include"
export PKG_CONFIG_SYSTEM_LIBRARY_PATH="$root/usr/lib:$root/lib"
[ "$root" != "$sysroot" ] || exec "$tools/libexec/pkgconf" "$@"

answer=$("$tools/libexec/pkgconf" "$@") || exit
escaped=$(printf '%s\n' "$sysroot" | sed -e 's/[ "\\&'\'']/\\&/g' -e 's/[\\&|]/\\&/g')
[ -z "$answer" ] || printf '%s\n' "$answer" | sed "s|$root|$escaped|g"

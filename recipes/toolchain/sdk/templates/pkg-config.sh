#!/bin/sh
## pkg-config for the SDK's sysroot. It never sees the packages of this machine.
self=$(readlink -f -- "$0")
tools=${self%/bin/*}
sysroot=$(readlink -f -- "$tools/sysroot")
unset PKG_CONFIG_PATH
export PKG_CONFIG_SYSROOT_DIR="$sysroot"
export PKG_CONFIG_LIBDIR="$sysroot/usr/lib/pkgconfig:$sysroot/usr/share/pkgconfig"
export PKG_CONFIG_SYSTEM_INCLUDE_PATH="$sysroot/usr/include"
export PKG_CONFIG_SYSTEM_LIBRARY_PATH="$sysroot/usr/lib:$sysroot/lib"
exec "$tools/libexec/pkgconf" "$@"

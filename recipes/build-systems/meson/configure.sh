#!/bin/sh
eval "set -- $CONFIGURE_ARGS"

if [ "$KIND" = target ]; then
  case $TARGET in
    mips64*) family=mips64 ;;
    mips*) family=mips ;;
    arm*) family=arm ;;
    aarch64*) family=aarch64 ;;
    i?86-*) family=x86 ;;
    *) family=${TARGET%%-*} ;;
  esac
  endian=little
  if $CC -dM -E - </dev/null | grep -q '__BYTE_ORDER__ __ORDER_BIG_ENDIAN__'; then endian=big; fi

  # With the tool group qemu-user, Meson can run what it has compiled.
  wrapper=''
  [ -z "${QEMU:-}" ] || wrapper="exe_wrapper = ['$(echo "$QEMU" | sed "s/ /', '/g")']"

  # The compilers and their flags come from the environment.
  cat >/build/cross.ini <<END
[binaries]
pkg-config = 'pkg-config'
$wrapper
$(find "$SYSROOT/usr/lib/embtk/bin" -type f -printf "%f = '%p'\n" 2>/dev/null | sort)

[properties]
needs_exe_wrapper = true

[host_machine]
system = 'linux'
cpu_family = '$family'
cpu = '${TARGET%%-*}'
endian = '$endian'
END
  # A program that runs during the build finds host packages, not the sysroot.
  cat >/build/native.ini <<END
[binaries]
pkg-config = ['env', '-u', 'PKG_CONFIG_SYSROOT_DIR',
  'PKG_CONFIG_LIBDIR=/opt/embtk/host/lib/pkgconfig:/opt/embtk/host/share/pkgconfig', 'pkg-config']
END
  set -- --cross-file /build/cross.ini --native-file /build/native.ini "$@"
fi

# "plain" leaves optimisation to CFLAGS. The -D forms let a recipe give an option again.
meson setup -Dprefix="$PREFIX" -Dlibdir=lib -Dbuildtype=plain -Ddefault_library=shared -Dwerror=false \
  -Dwrap_mode=nodownload "$@" /build/objects .

#!/bin/sh
# Stands in for pkg-config. A variable that names a folder serves two ends: a package installs into it, or reads a file
# from it while it builds. So the answer is the folder of the device, and the sysroot's files are made to show there.
case ${PKG_CONFIG_SYSROOT_DIR:+ $*} in
  *' --variable'*) ;;
  *) exec /usr/bin/pkg-config "$@" ;;
esac
answer=$(/usr/bin/pkg-config "$@") || exit
# pkgconf adds the sysroot to some variables and not to others.
path=${answer#"$PKG_CONFIG_SYSROOT_DIR"}
case $path in
  # The container's own headers are there.
  /usr/include | /usr/include/*) answer=$PKG_CONFIG_SYSROOT_DIR$path ;;
  /usr/share | /usr/share/* | /etc/* | /usr/lib/?* | /usr/libexec/?* | /opt/?* | /var/?*)
    answer=$path
    if [ -e "$PKG_CONFIG_SYSROOT_DIR$path" ]; then
      mkdir -p "${path%/*}"
      cp -R --symbolic-link --update=none -T "$PKG_CONFIG_SYSROOT_DIR$path" "$path" 2>/dev/null
    fi
    ;;
esac
printf '%s\n' "$answer"

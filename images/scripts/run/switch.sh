#!/bin/sh
# Replaces the files of this throwaway container with the firmware's, and runs a command there. Unlike chroot this needs
# no privilege, and keeps /proc and /dev. It runs in a static BusyBox.
cd /.embtk/root || exit 125

for old in /*; do
  case $old in /dev | /proc | /sys) ;; *) /.embtk/busybox rm -rf "$old" 2>/dev/null ;; esac
done

for name in * .[!.]*; do
  case $name in dev | proc | sys) continue ;; esac
  if [ -d "/$name" ]; then
    # The engine has mounted a file in this folder, such as /etc/hosts.
    /.embtk/busybox cp -a "./$name/." "/$name" 2>/dev/null
  elif [ -e "$name" ] || [ -L "$name" ]; then
    /.embtk/busybox mv "./$name" /
  fi
done

cd /root 2>/dev/null || cd /
set -- /.embtk/launch "$@"
# "debug" has QEMU wait for gdb on this port. The programs that the command starts must not wait too.
[ -z "${EMBTK_STUB_PORT:-}" ] || set -- QEMU_GDB="$EMBTK_STUB_PORT" QEMU_UNSET_ENV=QEMU_GDB,QEMU_UNSET_ENV "$@"
exec /.embtk/busybox env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root USER=root TERM="${TERM:-dumb}" "$@"

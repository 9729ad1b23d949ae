#!/bin/sh
# Offers a login on each of the kernel's consoles. /dev/console cannot be a controlling terminal, so find the devices.

offer() {
  case $1 in tty[0-9]*) exec getty 0 "$1" linux ;; *) exec getty -L 0 "$1" vt100 ;; esac
}

# A PC's kernel takes ttyS0 for a console even where there is no such port. That one is no terminal.
# In a subshell, opening it does not make it this session's terminal.
# shellcheck disable=SC2235
is_terminal() ([ -c "/dev/$1" ] && [ -t 0 ] <"/dev/$1") 2>/dev/null

set --
read -r consoles </sys/class/tty/console/active
for name in ${consoles:-console}; do
  # tty0 stands for whichever virtual terminal is in front.
  [ "$name" != tty0 ] || name=tty1
  # Two logins on one terminal would each get half of the keys.
  ! grep -Eq "^((/dev/)?$name:[^:]*:(respawn|askfirst):|[^#]*getty.*[ /]$name( |\$))" /etc/inittab || continue
  ! is_terminal "$name" || set -- "$@" "$name"
done

case $# in
  # A console on USB may still come. init then starts this script again.
  0) exec sleep 10 ;;
  1) offer "$1" ;;
esac
for name; do
  while :; do
    (offer "$name")
    sleep 1
  done &
done
wait

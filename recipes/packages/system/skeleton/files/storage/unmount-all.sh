#!/bin/sh
# The last step of a shutdown: ends every process, waits for it, and then leaves every file system clean.
export PATH=/usr/sbin:/usr/bin:/sbin:/bin
cd / || exit
trap '' HUP TERM
[ -e /proc/mounts ] || mount -t proc proc /proc

# Sets $left to the processes that still run, and $shells to those among them that are interactive shells: they have a
# terminal and ignore SIGTERM. The kernel's threads and those that have ended have no program.
find_processes() {
  left='' shells=''
  for process in /proc/[0-9]*; do
    pid=${process#/proc/}
    case $pid in 1 | "$$") continue ;; esac
    for program in "$process"/task/*/exe; do
      [ -e "$program" ] || continue
      left="$left $pid"
      read -r status 2>/dev/null <"$process/stat" || break
      # shellcheck disable=SC2086 # These are the fields from the third on. See proc(5).
      set -- ${status##*) }
      [ "$5" = 0 ] || [ $((${31} & 16384)) = 0 ] || shells="$shells $pid"
      break
    done
  done
}

# await_end SECONDS: shells are hung up on last, since their jobs would get that signal too, and could not finish.
await_end() {
  read -r now _ </proc/uptime
  deadline=$((${now%.*} + $1 + 1))
  while find_processes && [ -n "$left" ]; do
    # shellcheck disable=SC2086 # It is a list.
    [ "$left" != "$shells" ] || kill -HUP $shells 2>/dev/null
    read -r now _ </proc/uptime
    [ "${now%.*}" -lt "$deadline" ] || return 1
    sleep 0.1 2>/dev/null || sleep 1
  done
}

# Sets $points to what is mounted, the latest first, without the root and what holds no data.
find_mounts() {
  points=''
  while read -r _ point type _; do
    case $point:$type in /:* | /proc:* | /sys:* | /dev:* | /dev/pts:*) ;; *) points="$point $points" ;; esac
  done </proc/mounts
}

# A swap file or a loop device holds the file system that it lies on, and may be held by another.
release() {
  [ ! -e /proc/swaps ] || sed '1d; s/ .*//' /proc/swaps | while read -r area; do swapoff "$(printf %b "$area")"; done
  for loop in /sys/block/loop*/loop; do
    [ ! -d "$loop" ] || { loop=${loop%/loop} && losetup -d "/dev/${loop##*/}"; }
  done
}

kill -TERM -1 2>/dev/null
kill -CONT -1 2>/dev/null
if ! await_end 10; then
  for pid in $left; do echo "storage: $(cat "/proc/$pid/comm") did not end in time, and is killed" >&2; done
  kill -KILL -1 2>/dev/null
  await_end 10
fi
/usr/lib/storage/save
sync

before=none
while find_mounts && [ "$points" != "$before" ]; do
  before=$points
  for point in $points; do umount "$(printf %b "$point")"; done
  release
done 2>/dev/null
for point in $points; do
  mount -o remount,ro "$(printf %b "$point")"
done
# An initramfs has nothing to write, and cannot be made read-only.
case $(awk '$2 == "/" { root = $3 " " $4 } END { print root }' /proc/mounts) in
  rootfs\ * | *\ ro*) ;;
  *) mount -o remount,ro / ;;
esac

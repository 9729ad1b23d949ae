#!/bin/sh
# Makes the partition at $MOUNT_POINT fill its disk. Each step changes nothing when it has been done, so this runs at
# every start, and finishes what a loss of power has cut short.
[ "$1" = start ] || exit 0
# shellcheck source=/dev/null
. /etc/default/grow

partition=
while read -r _ _ numbers _ folder _; do
  [ "$folder" != "$MOUNT_POINT" ] || partition=/sys/dev/block/$numbers
done </proc/self/mountinfo
if [ ! -f "$partition/partition" ]; then
  echo "grow: no partition is mounted at $MOUNT_POINT" >&2
  exit 1
fi

read -r number <"$partition/partition"
while IFS='=' read -r key value; do
  [ "$key" != DEVNAME ] || disk=/dev/$value
done <"$partition/../uevent"
grow-partition "$disk" "$number" && read -r sectors <"$partition/size" && grow-ext4 "$MOUNT_POINT" "$sectors"

#!/bin/sh
# settings-in FOLDER [FILE]: prints the lines of a folder such as sysctl.d, and then of one more file, without comments.
# As under systemd, the files are read in order of name, and one in /etc hides one of its name in /usr/lib.
folder=$1 last=${2:-}
names='' count=0
for top in /etc /run /usr/lib /lib; do
  for file in "$top/$folder"/*.conf; do
    [ ! -f "$file" ] || names="$names ${file##*/}" count=$((count + 1))
  done
done
# Each program that runs here is felt in the time of the start.
# shellcheck disable=SC2086 # One word for each name.
[ "$count" -lt 2 ] || names=$(printf '%s\n' $names | sort -u)
set --
for name in $names; do
  for top in /etc /run /usr/lib /lib; do
    [ ! -e "$top/$folder/$name" ] || { set -- "$@" "$top/$folder/$name" && break; }
  done
done
[ ! -f "$last" ] || set -- "$@" "$last"
[ $# = 0 ] || exec awk '{ sub(/^[ \t]+/, ""); sub(/[ \t\r]+$/, "") } /^[^#;]/' "$@"

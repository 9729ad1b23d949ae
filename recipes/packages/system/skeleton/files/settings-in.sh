#!/bin/sh
# settings-in FOLDER [FILE]: prints the lines of a folder such as sysctl.d, and then of one more file, without comments.
# As under systemd, the files are read in order of name, and one in /etc hides one of its name in /usr/lib.
folder=$1 last=${2:-}
set --
for name in $(for file in "/etc/$folder"/*.conf "/run/$folder"/*.conf "/usr/lib/$folder"/*.conf "/lib/$folder"/*.conf; do
  [ ! -f "$file" ] || echo "${file##*/}"
done | sort -u); do
  for top in /etc /run /usr/lib /lib; do
    [ ! -e "$top/$folder/$name" ] || { set -- "$@" "$top/$folder/$name" && break; }
  done
done
[ ! -f "$last" ] || set -- "$@" "$last"
[ $# = 0 ] || exec awk '{ sub(/^[ \t]+/, ""); sub(/[ \t\r]+$/, "") } /^[^#;]/' "$@"

#!/bin/sh
# The files of /etc that programs take for granted. Two are links, which give way to another package's file.
cd "$DESTDIR" || exit
mkdir -p usr/share/misc
awk '!/^#/ {
  aliases = ""
  for (i = 4; i <= NF; i++) aliases = aliases " " $i
  count = split($3, protocols, ",")
  for (i = 1; i <= count; i++) print $1 "\t" $2 "/" protocols[i] aliases
}' "$FILES/ports" >usr/share/misc/services
install -m 0644 "$FILES/protocols" usr/share/misc
ln -s ../usr/share/misc/services ../usr/share/misc/protocols etc
install -D -m 0644 "$FILES/sysctl.conf" usr/lib/sysctl.d/40-skeleton.conf

#!/bin/sh
# busybox-suid is setuid where a user other than root has a shell. Any other image is left without it.
cd "$ROOTFS" || exit
helper=$(find bin usr/bin -maxdepth 1 -type f -name busybox-suid 2>/dev/null) || true
[ -n "$helper" ] || exit 0
if [ ! -L etc/passwd ] && gawk -F : '$3 != 0 && $7 !~ /\/(false|nologin|sync)$/ { found = 1 } END { exit !found }' etc/passwd; then
  chmod 4755 "$helper"
else
  rm "$helper"
  find bin usr/bin -maxdepth 1 -lname '*busybox-suid' -printf '%p %l\n' | while read -r link target; do
    ln -sf "${target%-suid}" "$link"
  done
fi

#!/bin/sh
# Makes the manifest's devices in the kernel's /dev, and rules that keep their owners and modes. It runs before udevd.
mkdir -p /run/udev/rules.d
while read -r path type major minor mode owner; do
  [ -e "$path" ] || { mkdir -p "${path%/*}" && mknod "$path" "$type" "$major" "$minor"; }
  chown "$owner" "$path" && chmod "$mode" "$path"
  echo "ENV{DEVNAME}==\"$path\", OWNER=\"${owner%:*}\", GROUP=\"${owner#*:}\", MODE=\"$mode\""
done </etc/devices >/run/udev/rules.d/99-zz-declared.rules

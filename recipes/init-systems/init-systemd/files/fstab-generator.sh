#!/bin/sh
# Stands in for systemd's reader of /etc/fstab. What mount-all has mounted is not checked again, and no line
# can end the start in the emergency shell.
awk '
  FILENAME != "/etc/fstab" { mounted[$2]; next }
  /^[ \t]*(#|$)/ { next }
  NF == 3 { $4 = "defaults" }
  { point = $2; sub(/\/$/, "", point) }
  point == "" || point in mounted { $5 = $6 = 0 }
  point != "" && "," $4 "," !~ /,noauto,/ {
    # Services still wait for a local file system, and stop before it is unmounted.
    if ($3 !~ /^(swap|nfs|cifs|smb|fuse)/ && $4 !~ /_netdev|x-systemd\./) {
      if (point in mounted) $4 = $4 ",x-systemd.before=local-fs.target"
      else if ($1 ~ /^\/dev\/|=/ && $4 !~ /nofail/) $4 = $4 ",x-systemd.before=local-fs.target,x-systemd.device-timeout=10"
    }
    $4 = $4 ",nofail"
  }
  { print }
' /proc/mounts /etc/fstab >/run/fstab
SYSTEMD_FSTAB=/run/fstab exec /usr/lib/systemd/system-generators/systemd-fstab-generator "$@"

#!/bin/sh
# Sets what sysctl.d and /etc/sysctl.conf say. "start INTERFACE" sets only that interface's keys.
# BusyBox's sysctl knows neither the folder, nor "*" in a key, nor the "-" before a key that a kernel may lack.
[ "$1" = start ] || [ "$1" = restart ] || exit 0
/usr/libexec/settings-in sysctl.d /etc/sysctl.conf | awk '
  at = index($0, "=") {
    key = substr($0, 1, at - 1); value = substr($0, at + 1)
    sub(/[ \t]+$/, "", key)
    need = sub(/^-/, "", key) ? "optional" : "needed"
    # Where dots part the names, a slash stands for a dot, as in eth0/100.
    if (key ~ /^[^\/]*\./) { gsub(/\//, "\n", key); gsub(/\./, "/", key); gsub(/\n/, ".", key) }
    print need, key, value
  }' | while read -r need key value; do
  # shellcheck disable=SC2086 # It may be a pattern.
  for file in /proc/sys/$key; do
    case ${2:+one}:$file in :* | one:*/"$2"/*) ;; *) continue ;; esac
    if [ -f "$file" ]; then
      echo "$value" 2>/dev/null >"$file" || echo "sysctl: the kernel refuses $key = $value" >&2
    elif [ "$need" = needed ]; then
      echo "sysctl: the kernel has no $key" >&2
    fi
  done
done
exit 0

#!/bin/sh
# Compares the kernel's configuration with what the firmware needs.
tar -xf /stage/config.tar -C /build
status=0
while read -r symbol values reason; do
  if grep -qx "CONFIG_$symbol=[$values]" /build/config; then continue; fi
  if grep -qx "CONFIG_$symbol=m" /build/config; then found='has it as a module'; else found='lacks it'; fi
  echo "error: $reason needs $symbol, but the kernel $found. Add \"$symbol: y\" to the kernel's \"config\"." >&2
  status=1
done </stage/needs
exit "$status"

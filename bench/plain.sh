#!/bin/sh
# The cold baseline: every stage's commands, one after another in one container. A package is installed once, into the
# one sysroot, and no build tree is deleted. Each line of /plain/order is a stage's name, and where it installs if it does.
set -eu
mkdir -p /results /old
while read -r name home; do
  mv "/plain/$name" /stage
  while read -r path need; do
    mkdir -p "$(dirname "/stage/$path")"
    ln "/results/$need.tar" "/stage/$path"
  done </stage/needs
  if [ -n "$home" ]; then sed -i '/^place depends\//d' /stage/layout.sh; fi
  sh /stage/run.sh </dev/null >/stage/log 2>&1 || { echo "$name failed:" && tail /stage/log && exit 1; }
  mv /result.tar "/results/$name.tar"
  if [ -n "$home" ]; then tar -xf "/results/$name.tar" -C "$home"; fi
  mkdir "/old/$name"
  mv /stage /build /out "/old/$name"
done </plain/order

#!/bin/sh
# Starts the services /etc/init.d/S* in order of name.
export PATH=/usr/sbin:/usr/bin:/sbin:/bin

# It has run already, unless another inittab has taken the place of ours.
[ -d /run/storage ] || /sbin/mount-all

for service in /etc/init.d/S*; do
  [ -f "$service" ] || continue
  # A script may have lost its execute bit on the way into an overlay.
  if [ -x "$service" ]; then "$service" start; else sh "$service" start; fi || echo "$service failed to start" >&2
done

#!/bin/sh
# RAUC runs this once it has checked a bundle's signature, and before it changes anything.
# shellcheck source-path=SCRIPTDIR source=functions.sh
. /usr/lib/slots/functions.sh

fail() {
  echo "$*" >&2
  exit 1
}

read_standing || fail 'The choice of slot cannot be read.'
[ "$standing" != trial ] || fail "Slot $slot is still on trial, and the other is the only one known to work. Wait until it is kept."

# RAUC would find a damaged block only after it has given up the other slot. A stream is not read twice.
device_under "$RAUC_BUNDLE_MOUNT_POINT"
node_of "$device"
case $backing in */nbd*) ;; *) cat "$node" >/dev/null || fail 'The bundle is damaged.' ;; esac

# Reading ahead in a stream would download blocks that the slots already have.
case $backing in */nbd*) echo 0 >"$device/queue/read_ahead_kb" ;; esac

# RAUC gives up if it cannot write its records. A release that fills the data partition must still be replaceable, so they
# then go to memory. The stored ones would be out of date, and RAUC can do without them.
records=/var/lib/rauc/status
indexes=$(du -ck "$RAUC_BUNDLE_MOUNT_POINT"/*.block-hash-index 2>/dev/null | tail -n 1)
if dd if=/dev/zero of="$records/room" bs=1k count=$((${indexes%%[!0-9]*} + 256)) conv=fsync 2>/dev/null; then
  rm "$records/room"
else
  rm -rf "${records:?}"/* 2>/dev/null
  mount -t tmpfs -o mode=0700 tmpfs "$records" || fail "Nothing can be written to $records."
fi

rm -f /var/lib/rauc/last-failure 2>/dev/null

# What is about to be written has not been tried, whatever was in its slot before.
[ "$standing" = kept ] || fw_setenv BOOT_KEPT "$slot"

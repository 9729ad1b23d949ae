#!/bin/sh
# The rest of systemd is not compiled.
cd /build/objects || exit
# shellcheck disable=SC2046 # One word for each target.
ninja -j "$JOBS" udevadm libudev ata_id cdrom_id mtd_probe scsi_id v4l_id src/libudev/libudev.pc src/udev/udev.pc \
  $(ninja -t targets all | sed -n 's/^\(rules\.d\/.*\.rules\): .*/\1/p')

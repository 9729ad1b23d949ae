# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  parted/constraint.h parted/debug.h parted/device.h parted/disk.h parted/exception.h parted/filesys.h parted/geom.h
  parted/natmath.h parted/parted.h parted/timer.h parted/unit.h
libraries: parted parted-fs-resize
programs: parted partprobe

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libudev.h
pkg-config: libudev udev
libraries: udev
programs: udevadm udevd

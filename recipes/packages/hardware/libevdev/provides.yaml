# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  libevdev-1.0/libevdev/libevdev-uinput.h libevdev-1.0/libevdev/libevdev.h libevdev/libevdev-uinput.h libevdev/libevdev.h
pkg-config: libevdev
libraries: evdev

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libinput.h
pkg-config: libinput
libraries: input
programs: libinput

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: X11/extensions/XInput.h X11/extensions/XInput2.h
pkg-config: xi
libraries: Xi

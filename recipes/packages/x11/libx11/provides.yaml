# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: X11/
pkg-config: x11 x11-xcb
libraries: X11 X11-xcb

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: X11/fonts/libxfont2.h
pkg-config: xfont2
libraries: Xfont2

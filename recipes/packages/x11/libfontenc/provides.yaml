# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: X11/fonts/fontenc.h
pkg-config: fontenc
libraries: fontenc

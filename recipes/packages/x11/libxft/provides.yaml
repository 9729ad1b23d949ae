# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: X11/Xft/Xft.h X11/Xft/XftCompat.h
pkg-config: xft
libraries: Xft

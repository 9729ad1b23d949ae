# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: X11/extensions/Xfixes.h
pkg-config: xfixes
libraries: Xfixes

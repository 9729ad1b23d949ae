# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: X11/extensions/Xrender.h
pkg-config: xrender
libraries: Xrender

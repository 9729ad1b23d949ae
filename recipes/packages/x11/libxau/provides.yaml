# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: X11/Xauth.h
pkg-config: xau
libraries: Xau

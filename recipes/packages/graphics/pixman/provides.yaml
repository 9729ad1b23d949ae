# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: pixman.h
pkg-config: pixman-1
libraries: pixman-1

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libmnl/libmnl.h
pkg-config: libmnl
libraries: mnl

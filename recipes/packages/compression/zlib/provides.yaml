# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: zconf.h zlib.h
pkg-config: zlib
libraries: z

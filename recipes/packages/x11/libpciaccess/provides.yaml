# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: pciaccess.h
pkg-config: pciaccess
libraries: pciaccess

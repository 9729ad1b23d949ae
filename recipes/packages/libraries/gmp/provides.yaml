# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: gmp.h
pkg-config: gmp
libraries: gmp

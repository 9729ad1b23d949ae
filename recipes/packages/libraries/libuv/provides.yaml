# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: uv.h uv/
pkg-config: libuv
libraries: uv

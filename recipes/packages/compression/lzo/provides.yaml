# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: lzo/
pkg-config: lzo2
libraries: lzo2

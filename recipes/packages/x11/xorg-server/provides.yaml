# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: xorg/
pkg-config: xorg-server
programs: X Xorg gtf

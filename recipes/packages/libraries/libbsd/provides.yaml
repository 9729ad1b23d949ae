# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: bsd/
pkg-config: libbsd libbsd-overlay
libraries: bsd

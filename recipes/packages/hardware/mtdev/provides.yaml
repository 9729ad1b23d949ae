# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: mtdev-mapping.h mtdev-plumbing.h mtdev.h
pkg-config: mtdev
libraries: mtdev
programs: mtdev-test

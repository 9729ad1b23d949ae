# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: pixman-1/pixman-version.h pixman-1/pixman.h pixman-version.h pixman.h
pkg-config: pixman-1
libraries: pixman-1

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: magic.h
pkg-config: libmagic
libraries: magic
programs: file

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: archive.h archive_entry.h
pkg-config: libarchive
libraries: archive
programs: bsdtar

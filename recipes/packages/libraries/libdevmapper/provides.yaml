# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libdevmapper.h
pkg-config: devmapper
libraries: devmapper
programs: blkdeactivate dmsetup dmstats

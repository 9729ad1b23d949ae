# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: sqlite3.h sqlite3ext.h
pkg-config: sqlite3
libraries: sqlite3
programs: sqlite3

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: librsync.h librsync_export.h
libraries: rsync
programs: rdiff

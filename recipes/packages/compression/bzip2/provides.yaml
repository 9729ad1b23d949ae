# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: bzlib.h
libraries: bz2
programs: bunzip2 bzcat bzip2 bzip2recover

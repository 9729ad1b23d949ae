# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: fmt123.h mpg123.h out123.h syn123.h
pkg-config: libmpg123 libout123 libsyn123
libraries: mpg123 out123 syn123
programs: mpg123 mpg123-id3dump mpg123-strip out123

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: serd-0/serd/serd.h serd/serd.h
pkg-config: serd-0
libraries: serd-0
programs: serdi

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: lz4.h lz4file.h lz4frame.h lz4hc.h
pkg-config: liblz4
libraries: lz4
programs: lz4 lz4cat unlz4

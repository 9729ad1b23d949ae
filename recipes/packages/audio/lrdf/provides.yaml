# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: lrdf.h lrdf_types.h
pkg-config: lrdf
libraries: lrdf

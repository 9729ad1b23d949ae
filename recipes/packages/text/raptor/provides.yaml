# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: raptor2/raptor.h raptor2/raptor2.h
pkg-config: raptor2
libraries: raptor2
programs: rapper

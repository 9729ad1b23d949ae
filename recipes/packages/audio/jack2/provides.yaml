# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: jack/
pkg-config: jack
libraries: jack jackserver
programs: jackd

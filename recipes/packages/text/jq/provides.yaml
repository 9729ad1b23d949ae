# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: jq.h jv.h
pkg-config: libjq
libraries: jq
programs: jq

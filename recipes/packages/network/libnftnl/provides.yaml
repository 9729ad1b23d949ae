# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libnftnl/
pkg-config: libnftnl
libraries: nftnl

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libiptc/libiptc.h xtables.h
pkg-config: libip4tc libip6tc libiptc xtables
libraries: ip4tc ip6tc xtables

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: expat.h expat_config.h expat_external.h
pkg-config: expat
libraries: expat
programs: xmlwf

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: keyutils.h
pkg-config: libkeyutils
libraries: keyutils
programs: key.dns_resolver keyctl request-key

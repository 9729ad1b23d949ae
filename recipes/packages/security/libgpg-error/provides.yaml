# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: gpg-error.h gpgrt.h
pkg-config: gpg-error
libraries: gpg-error
programs: gpg-error gpg-error-config gpgrt-config

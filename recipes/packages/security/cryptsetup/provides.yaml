# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libcryptsetup.h
pkg-config: libcryptsetup
libraries: cryptsetup
programs: cryptsetup integritysetup veritysetup

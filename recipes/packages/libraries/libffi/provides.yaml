# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: ffi.h ffitarget.h
pkg-config: libffi
libraries: ffi

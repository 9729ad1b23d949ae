# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libxcvt/libxcvt.h libxcvt/libxcvt_mode.h
pkg-config: libxcvt
libraries: xcvt
programs: cvt

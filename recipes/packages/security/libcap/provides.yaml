# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: sys/capability.h sys/psx_syscall.h
pkg-config: libcap libpsx
libraries: cap psx
programs: capsh getcap getpcaps setcap

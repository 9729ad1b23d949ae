# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: seccomp-syscalls.h seccomp.h
pkg-config: libseccomp
libraries: seccomp
programs: scmp_sys_resolver

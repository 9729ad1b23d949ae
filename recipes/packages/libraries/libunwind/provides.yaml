# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  libunwind-aarch64.h libunwind-common.h libunwind-coredump.h libunwind-dynamic.h libunwind-ptrace.h libunwind.h unwind.h
pkg-config: libunwind libunwind-coredump libunwind-generic libunwind-ptrace libunwind-setjmp
libraries: unwind unwind-aarch64 unwind-coredump unwind-generic unwind-ptrace unwind-setjmp

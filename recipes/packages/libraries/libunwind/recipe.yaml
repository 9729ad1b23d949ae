description: A library that walks the call stack of a program
license: MIT
cpe: libunwind_project:libunwind
version: 1.8.1
source: debian:libunwind
patches: [debian:libunwind]
build: autotools
configure-args:
  [--disable-tests, --disable-documentation, --disable-minidebuginfo, --disable-zlibdebuginfo, --disable-cxx-exceptions]
when:
  - if: { runtime: compiler-rt }
    refuse: >-
      clang's toolchain has LLVM's library of this name already. Use that, or write "compiler: gcc".
probe: { source: probe.c, pkg-config: libunwind }

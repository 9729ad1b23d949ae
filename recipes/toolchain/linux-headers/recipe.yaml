description: The headers of Linux's interface to programs
license: GPL-2.0-only WITH Linux-syscall-note
cpe: [] # It takes only headers from its source, and so none of the vulnerabilities.
homepage: https://www.kernel.org
version: 6.12.122
internal: true
compiler: none
source:
  debian: linux
  extract:
    - Makefile
    - arch/*/Makefile*
    - arch/*/include
    - arch/*/kernel/Makefile.syscalls
    - arch/*/kernel/syscalls
    - arch/*/tools
    - arch/mips/*/Platform
    - arch/mips/boot/tools
    - arch/mips/Kbuild.platforms
    - arch/x86/entry/syscalls
    - include/asm-generic
    - include/uapi
    - scripts
    - tools/include
options:
  any-version: { default: false, help: Whether the source is that of the manifest's kernel. }
env:
  ARCH: ${{ kernel-arch }}
build: script
steps:
  build: make -j"$JOBS" headers
  install: |
    find usr/include -type f ! -name '*.h' -delete
    mkdir -p "$DESTDIR/usr"
    cp -r usr/include "$DESTDIR/usr"
when:
  - if: { any-version: true }
    steps:
      # Before 5.3 there is only headers_install, which since then needs rsync.
      build: |
        if grep -q '^headers:' Makefile; then
          make -j"$JOBS" headers
        else
          make -j"$JOBS" headers_install INSTALL_HDR_PATH=/build/headers
          rm -rf usr/include && mv /build/headers/include usr/include
        fi
cost: 20

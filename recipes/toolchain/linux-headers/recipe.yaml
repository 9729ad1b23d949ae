description: The headers of Linux's interface to programs
license: GPL-2.0-only WITH Linux-syscall-note
homepage: https://www.kernel.org
version: 6.12.107
internal: true
compiler: none
source:
  url: https://ftp.debian.org/debian/pool/main/l/linux/linux_6.12.107.orig.tar.xz
  sha256: efc76d3c78a5d65f42724118c437d11db1c9f6309a5f024ee9a8b1978fdc6919
  apt: linux/trixie
  snapshot: b3363e415e6a3fb869b4d43a2e35eba07f0902f6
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
env:
  ARCH: ${{ kernel-arch }}
build: script
steps:
  build: make -j"$JOBS" headers
  install: |
    find usr/include -type f ! -name '*.h' -delete
    mkdir -p "$DESTDIR/usr"
    cp -r usr/include "$DESTDIR/usr"
cost: 20

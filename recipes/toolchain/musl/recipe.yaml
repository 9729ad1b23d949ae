description: The musl C library
license: MIT
homepage: https://musl.libc.org
cpe: musl-libc:musl
version: 1.2.5
internal: true
source: debian:musl
patches:
  # Debian's set holds the security fixes to iconv (CVE-2025-26519 among them) and qsort.
  - debian:musl
fixed-cves: CVE-2026-40200
depends: linux-headers
when:
  - if: { runtime: compiler-rt }
    compiler: clang
    depends: compiler-rt
  - if: { runtime: libgcc }
    compiler: gcc
    depends: gcc-drivers
    build-depends: libgcc-initial
  # The driver gives way to musl's -ffreestanding. musl itself knows which files start too early for a guard.
  - if: { hardening: full }
    cflags: -fstack-protector-strong
env:
  LOADER: ${{ loader }}
build: script
steps:
  build: { file: build.sh }
  install: { file: install.sh }
rootfs:
  # Programs name the library as libc.so.
  keep: /usr/lib/libc.so
  password-hashes: [1, 2a, 2b, 2x, 2y, 5, 6]
cost: 45

description: The musl C library
license: MIT
homepage: https://musl.libc.org
version: 1.2.5
internal: true
source:
  url: https://ftp.debian.org/debian/pool/main/m/musl/musl_1.2.5.orig.tar.gz
  sha256: a9a118bbe84d8764da0ea0d28b3ab3fae8477fc7e4085d90102b8596fc7c75e4
  apt: musl/trixie
  snapshot: 36210d3423172a40ddcf83c762207c5f760b60a6
patches:
  # Debian's set holds the security fixes to iconv (CVE-2025-26519 among them) and qsort.
  - url: https://ftp.debian.org/debian/pool/main/m/musl/musl_1.2.5-3.1~deb13u1.debian.tar.xz
    sha256: 46fdfb271edc2f035d8d4063ff2e299734409693e781e69e4b77e0a9a495072e
    apt: musl/trixie
    snapshot: bbd444e005188fe6c44e5a72f7ad26afe1ba36de
    apply: debian/patches/series
depends: linux-headers
when:
  - if: { runtime: compiler-rt }
    compiler: clang
    depends: compiler-rt
  - if: { runtime: libgcc }
    compiler: gcc
    depends: gcc-drivers
    build-depends: libgcc-initial
env:
  LOADER: ${{ loader }}
build: script
steps:
  build: { file: build.sh }
  install: { file: install.sh }
rootfs:
  # Programs name the library as libc.so.
  keep: /usr/lib/libc.so
cost: 45

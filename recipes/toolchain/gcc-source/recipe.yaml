description: GCC's source, unpacked and patched once for the compiler and its libraries
license: GPL-3.0-or-later WITH GCC-exception-3.1
homepage: https://gcc.gnu.org
cpe: gnu:gcc
version: 14.2.0
internal: true
kind: host
compiler: none
source:
  debian: gcc-14
  inner: gcc-14.2.0-dfsg.tar.xz
patches:
  - debian: gcc-14
    strip: 2
    apply:
      # The fixes of GCC's release branch.
      - debian/patches/git-updates.diff
      # Builds without the manuals, which Debian's tarball leaves out.
      - debian/patches/gcc-gfdl-build.diff
build: script
steps:
  install: { file: install.sh }
cost: 25

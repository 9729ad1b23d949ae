description: GCC's source, unpacked and patched once for the compiler and its libraries
license: GPL-3.0-or-later WITH GCC-exception-3.1
homepage: https://gcc.gnu.org
version: 14.2.0
internal: true
kind: host
compiler: none
source:
  url: https://ftp.debian.org/debian/pool/main/g/gcc-14/gcc-14_14.2.0.orig.tar.gz
  sha256: e162a5ef3f0077ecae598c6556908d2ab80841532df3398072a96a6df6e6aa29
  apt: gcc-14/trixie
  snapshot: 40f4fae7a993865facd67321c28b95ef19aa7ab1
  inner: gcc-14.2.0-dfsg.tar.xz
patches:
  - url: https://ftp.debian.org/debian/pool/main/g/gcc-14/gcc-14_14.2.0-19.debian.tar.xz
    sha256: 31cbab4bafa48aa1c540497bd8098cbcf98e673778f927651ed944709f687781
    apt: gcc-14/trixie
    snapshot: 47c1fc8b2b6a5643058a6d903ba5734cae7c03b7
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

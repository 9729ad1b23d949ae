description: The GNU C library
license: LGPL-2.1-or-later
homepage: https://www.gnu.org/software/libc/
version: '2.41'
internal: true
source:
  url: https://ftp.debian.org/debian/pool/main/g/glibc/glibc_2.41.orig.tar.xz
  sha256: f24aa441021121a79266f0d75242706cab8843a47901fefe74527491807f1998
  apt: glibc/trixie
  snapshot: ecf54de179ba3fb468949af843c8270979e53cc8
patches:
  # The release branch, which holds the security fixes.
  - url: https://ftp.debian.org/debian/pool/main/g/glibc/glibc-source_2.41-12+deb13u5_all.deb
    sha256: 17a09929a51434c5301870caf36776ccc132c48da31a9c7ef2ffcc39582ea49c
    apt: glibc-source/trixie
    snapshot: 49b3eed5205ef8f7a4a906eb96025a2bbd93fa95
    apply: usr/src/glibc/debian/patches/git-updates.diff
# clang cannot compile glibc.
compiler: gcc
depends: [gcc-drivers, linux-headers]
build-depends: libgcc-initial
tools: python
env:
  LOADER: ${{ loader }}
build: script
steps:
  build: { file: build.sh }
  install: { file: install.sh }
rootfs:
  # The NSS modules stay: glibc loads them by name when /etc/nsswitch.conf asks for them.
  remove:
    - /etc/rpc
    - /sbin
    - /usr/bin
    - /usr/sbin
    - /usr/libexec
    - /usr/lib/audit
    - /usr/lib/gconv
    - /usr/share
    - /var
    - /lib/libc_malloc_debug.so*
    - /lib/libmemusage.so
    - /lib/libpcprofile.so
cost: 500

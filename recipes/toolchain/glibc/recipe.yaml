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
  # The release branch, which holds most security fixes, and those that it lacks.
  - url: https://security.debian.org/debian-security/pool/updates/main/g/glibc/glibc_2.41-12+deb13u6.debian.tar.xz
    sha256: 04dbed3792de0b90cef921e4c52720f62b1706703943dc3883d8249ecc2bf1e0
    apt: glibc/trixie-security
    snapshot: 0bc4720b33c8edb9e65023a2805bc31f3a0a229b
    apply: [debian/patches/git-updates.diff, debian/patches/any/local-CVE-*-fix.patch]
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

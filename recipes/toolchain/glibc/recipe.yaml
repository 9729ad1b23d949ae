description: The GNU C library
license: LGPL-2.1-or-later
homepage: https://www.gnu.org/software/libc/
cpe: gnu:glibc
version: '2.41'
internal: true
source: debian:glibc
patches:
  # The release branch, which holds most security fixes, and those that it lacks.
  - debian: glibc
    apply: [debian/patches/git-updates.diff, debian/patches/any/local-CVE-*-fix.patch]
# clang cannot compile glibc.
compiler: gcc
depends: [gcc-drivers, linux-headers]
build-depends: libgcc-initial
tools: python
env:
  LOADER: ${{ loader }}
# Only glibc's own options know which of its files can be hardened.
hardening: false
when:
  - if: { hardening: full }
    configure-args: [--enable-bind-now, --enable-fortify-source=2]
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

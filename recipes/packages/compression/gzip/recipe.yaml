description: GNU gzip
license: GPL-3.0-or-later
cpe: gnu:gzip
version: '1.13'
source: debian:gzip
patches:
  # The others change configure.ac.
  - { debian: gzip, apply: debian/patches/CVE-* }
build: autotools
configure-args: [--bindir=/bin]
smoke: test "$(echo squeezed | gzip --rsyncable | busybox zcat)" = squeezed

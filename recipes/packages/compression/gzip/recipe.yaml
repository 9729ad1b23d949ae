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
# Its scripts name the shell that configure ran under.
env: { CONFIG_SHELL: /bin/sh }
smoke: test "$(echo squeezed | gzip --rsyncable | busybox zcat | gzip | /bin/zcat)" = squeezed

description: GNU sed
license: GPL-3.0-or-later
cpe: gnu:sed
version: '4.9'
source: debian:sed
patches: [debian:sed]
build: autotools
configure-args: [--disable-acl, --without-selinux]
steps: { build: make -j "$JOBS" SUBDIRS=., install: install -D sed/sed "$DESTDIR/bin/sed" }
smoke: test "$(echo word | sed 's/./\u&/')" = Word

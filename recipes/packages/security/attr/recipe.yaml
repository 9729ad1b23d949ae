description: Reads and sets extended attributes, as commands and a library
license: GPL-2.0-or-later AND LGPL-2.1-or-later
version: 2.5.2
source: debian:attr
build: autotools
when:
  # It calls basename without declaring it.
  - { if: { libc: musl }, cppflags: [-include, libgen.h] }
smoke: touch /tmp/marked && setfattr -n user.colour -v blue /tmp/marked && getfattr -d /tmp/marked | grep -q 'colour="blue"'

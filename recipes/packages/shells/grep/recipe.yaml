description: GNU grep
license: GPL-3.0-or-later
cpe: gnu:grep
version: '3.11'
source: debian:grep
build: autotools
configure-args: [--disable-perl-regexp]
make-dirs: [lib, src]
smoke: echo one two | grep --label=input -Hbow two | grep -qx input:4:two

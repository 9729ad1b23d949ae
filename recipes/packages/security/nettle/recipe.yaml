description: A library of ciphers and hashes
license: LGPL-3.0-or-later OR GPL-2.0-or-later
cpe: nettle_project:nettle
version: 3.10.1
source: debian:nettle
patches: [debian:nettle]
build: autotools
configure-args: [--enable-mini-gmp, --disable-assembler, --disable-documentation, --disable-openssl, --libdir=/usr/lib]
make-args: [SUBDIRS=tools]
smoke: printf abc | nettle-hash -a sha256 | grep -q 'ba7816bf8f01cfea'

description: GnuPG's library of ciphers and hashes
license: LGPL-2.1-or-later
cpe: gnupg:libgcrypt
version: 1.11.0
source: debian:libgcrypt20
patches: [debian:libgcrypt20]
build: autotools
depends: [libgpg-error]
configure-args: [--disable-doc, --disable-asm]
make-dirs: [compat, mpi, cipher, random, src]
smoke: printf 'what do ya want for nothing?' | hmac256 Jefe | grep -q ^5bdcc146bf60754e6a042426089575c7

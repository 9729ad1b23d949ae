description: The error codes and runtime of GnuPG's libraries
license: LGPL-2.1-or-later
cpe: gnupg:libgpg-error
version: '1.51'
source: debian:libgpg-error
patches: [debian:libgpg-error]
build: autotools
autoreconf: true
configure-args: [--disable-doc, --disable-tests, --disable-languages, --enable-install-gpg-error-config]
rootfs: { remove: [/usr/share/libgpg-error] }
smoke: gpg-error 11 | grep -q GPG_ERR_BAD_PASSPHRASE

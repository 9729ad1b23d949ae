description: Packs and unpacks 7z, zip, tar and xz archives
license: LGPL-2.1-or-later AND BSD-3-Clause
cpe: 7-zip:7-zip
version: '25.01'
source: debian:7zip
patches: [debian:7zip]
build: make
languages: c++
source-dir: CPP/7zip/Bundles/Alone
make-args: [-f, makefile.gcc]
steps:
  install: install -D _o/7za "$DESTDIR$PREFIX/bin/7za" && ln -s 7za "$DESTDIR$PREFIX/bin/7z"
smoke: 7z a -mx1 /tmp/smoke.7z /etc/passwd && 7z e -so /tmp/smoke.7z | cmp - /etc/passwd && rm /tmp/smoke.7z
cost: 150
buildroot: [BR2_PACKAGE_P7ZIP, BR2_PACKAGE_7ZIP]

description: The gettext, ngettext and envsubst commands, for translated shell scripts
license: GPL-3.0-or-later AND LGPL-2.1-or-later
cpe: gnu:gettext
version: 0.23.1
source: debian:gettext
source-dir: gettext-runtime
build: autotools
configure-args: [--enable-nls, --disable-java, --disable-csharp, --disable-libasprintf]
rootfs: { remove: [/usr/share/gettext, /usr/share/locale] }
smoke: test "$(echo '$WHO' | WHO=world envsubst) $(ngettext apple apples 2)" = 'world apples'
cost: 90

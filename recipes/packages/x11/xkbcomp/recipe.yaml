description: Compiles keyboard layouts for an X server
license: MIT AND HPND
cpe: x.org:xkbcomp
version: 7.7+9
source: debian:x11-xkb-utils
source-dir: xkbcomp
build: autotools
depends: [libxkbfile, xkeyboard-config]
smoke: >-
  echo 'xkb_keymap { xkb_keycodes { include "evdev" }; xkb_types { include "basic" }; xkb_compat { include "basic" };
  xkb_symbols { include "fr" }; };' | xkbcomp -w0 -xkb - - | grep -q eacute
buildroot: BR2_PACKAGE_XAPP_XKBCOMP

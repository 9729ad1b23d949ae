description: Lays out text and draws it with cairo
license: LGPL-2.0-or-later
cpe: gnome:pango
version: 1.56.3
source: debian:pango1.0
build: meson
depends: [cairo, fribidi, glib, harfbuzz]
configure-args:
  - -Dauto_features=disabled
  - -Dfontconfig=enabled
  - -Dfreetype=enabled
  - -Dcairo=enabled
  - -Dbuild-testsuite=false
  - -Dbuild-examples=false
smoke: test "$(pango-segmentation --kind=word --text='one two')" = '|one| |two|'
cost: 60

description: The interfaces through which Gtk describes its widgets
license: LGPL-2.1-or-later
version: 2.56.2
source: debian:at-spi2-core
build: meson
depends: [glib]
configure-args: [-Dauto_features=disabled, -Datk_only=true]
# Only the parts that are left out use it.
steps: { before-configure: sed -i '/^libxml_dep =/d' meson.build }
probe: { source: probe.c, pkg-config: atk }

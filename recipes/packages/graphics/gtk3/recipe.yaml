description: The Gtk 3 toolkit, which needs no OpenGL
license: LGPL-2.0-or-later
cpe: gnome:gtk
version: 3.24.49
source: debian:gtk+3.0
options:
  x11: { default: true, help: Show windows on an X server. }
  broadway: { default: false, help: Show windows in a web browser. }
build: meson
depends:
  atk:
  cairo: { options: { glib: true } }
  gdk-pixbuf:
  libepoxy:
  pango:
exports: { tools: [glib] }
tools: [glib]
configure-args:
  - -Dx11_backend=${{ x11 }}
  - -Dbroadway_backend=${{ broadway }}
  - -Dwayland_backend=false
  - -Dxinerama=no
  - -Dcolord=no
  - -Dprint_backends=file
  - -Dbuiltin_immodules=backend
  - -Dintrospection=false
  - -Ddemos=false
  - -Dexamples=false
  - -Dtests=false
steps:
  before-configure: { file: adapt.sh }
when:
  - if: { x11: true }
    probe:
      source: [probe.c, ../../x11/libx11/xvfb.h]
      pkg-config: gtk+-3.0
      needs: { xorg-server: { options: { xvfb: true } }, freefont: {} }
  - if: { x11: true }
    depends:
      cairo: { options: { x11: true } }
      libepoxy: { options: { x11: true } }
      libxi:
      libxrandr:
  - { if: { x11: false, broadway: false }, refuse: it needs a back end. Turn on the option "x11" or "broadway". }
rootfs:
  remove:
    - /usr/lib/gtk-3.0/3.0.0/immodules
    - /usr/bin/gtk-query-immodules-3.0
    - /usr/share/gettext
    - /usr/share/gtk-3.0/emoji
    - /usr/share/gtk-3.0/valgrind
  finish: { script: glib-compile-schemas --strict "$ROOTFS/usr/share/glib-2.0/schemas", tools: [glib] }
smoke: gsettings get org.gtk.Settings.FileChooser sort-column | grep -q name && LD_PRELOAD=libgtk-3.so.0 grep -q libgdk-3 /proc/self/maps
cost: 600
buildroot: { file: buildroot.yaml }

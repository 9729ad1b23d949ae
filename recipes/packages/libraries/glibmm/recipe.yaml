description: GLib and GIO for C++, in the series that gtkmm 3 uses
license: LGPL-2.1-or-later
version: 2.66.8
source: debian:glibmm2.4
build: meson
languages: c++
depends: [glib, libsigc++2]
tools: [gmmproc]
# Debian's archive has no generated sources.
configure-args: [-Dmaintainer-mode=true, -Dwarnings=min, -Dbuild-examples=false, -Dbuild-documentation=false]
env: { PERL_HASH_SEED: '0' }
steps: { before-configure: sed -i "/^subdir('tests')/d" meson.build }
rootfs: { remove: [/usr/lib/glibmm-2.4, /usr/lib/giomm-2.4, /usr/lib/libglibmm_generate_extra_defs*] }
probe: { source: probe.cpp, pkg-config: [giomm-2.4, glibmm-2.4] }
cost: 400
buildroot: BR2_PACKAGE_GLIBMM2_66

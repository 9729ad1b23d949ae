#!/bin/sh
# Leaves out the bridge to screen readers, which would need D-Bus and a session bus.
sed -i '/atk-bridge-2\.0/d' meson.build
sed -i '/atk-bridge\.h/d; /atk_bridge_adaptor_init/d' gtk/a11y/gtkaccessibility.c
# The themes' pictures stay PNG files, which are smaller. Unpacking them would take a gdk-pixbuf for the container.
sed -i "s/ preprocess=..to-pixdata..//" gtk/gen-gtk-gresources-xml.py

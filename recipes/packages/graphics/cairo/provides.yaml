# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  cairo-deprecated.h cairo-features.h cairo-ft.h cairo-gobject.h cairo-pdf.h cairo-ps.h cairo-script-interpreter.h
  cairo-script.h cairo-svg.h cairo-version.h cairo-xlib-xrender.h cairo-xlib.h cairo.h cairo/
pkg-config: >-
  cairo cairo-fc cairo-ft cairo-gobject cairo-pdf cairo-png cairo-ps cairo-script cairo-script-interpreter cairo-svg
  cairo-xlib cairo-xlib-xrender
libraries: cairo cairo-gobject cairo-script-interpreter
programs: cairo-trace

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  cairo-deprecated.h cairo-features.h cairo-ft.h cairo-pdf.h cairo-ps.h cairo-script-interpreter.h cairo-script.h
  cairo-svg.h cairo-version.h cairo.h cairo/cairo-deprecated.h cairo/cairo-features.h cairo/cairo-ft.h cairo/cairo-pdf.h
  cairo/cairo-ps.h cairo/cairo-script-interpreter.h cairo/cairo-script.h cairo/cairo-svg.h cairo/cairo-version.h
  cairo/cairo.h
pkg-config: cairo cairo-fc cairo-ft cairo-pdf cairo-png cairo-ps cairo-script cairo-script-interpreter cairo-svg
libraries: cairo cairo-script-interpreter
programs: cairo-trace

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  cairo-deprecated.h cairo-features.h cairo-ft.h cairo-pdf.h cairo-ps.h cairo-script-interpreter.h cairo-script.h
  cairo-svg.h cairo-version.h cairo.h cairo/
pkg-config: cairo cairo-fc cairo-ft cairo-pdf cairo-png cairo-ps cairo-script cairo-script-interpreter cairo-svg
libraries: cairo cairo-script-interpreter
programs: cairo-trace

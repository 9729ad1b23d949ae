# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: epoxy/common.h epoxy/gl.h epoxy/gl_generated.h
pkg-config: epoxy
libraries: epoxy

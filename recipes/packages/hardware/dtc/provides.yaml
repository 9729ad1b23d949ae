# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: fdt.h libfdt.h libfdt_env.h
pkg-config: libfdt
libraries: fdt
programs: convert-dtsv0 dtc dtdiff fdtdump fdtget fdtoverlay fdtput

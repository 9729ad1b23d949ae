# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libpng16/png.h libpng16/pngconf.h libpng16/pnglibconf.h png.h pngconf.h pnglibconf.h
pkg-config: libpng libpng16
libraries: png png16
programs: libpng-config libpng16-config

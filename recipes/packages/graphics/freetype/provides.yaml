# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: freetype/ ft2build.h
pkg-config: freetype2
libraries: freetype

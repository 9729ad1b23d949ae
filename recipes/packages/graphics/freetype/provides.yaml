# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: dlg/dlg.h dlg/output.h freetype/ freetype2/ ft2build.h
pkg-config: freetype2
libraries: freetype

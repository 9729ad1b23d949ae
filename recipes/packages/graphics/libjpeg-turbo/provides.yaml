# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: jconfig.h jerror.h jmorecfg.h jpeglib.h
pkg-config: libjpeg
libraries: jpeg
programs: cjpeg djpeg jpegtran rdjpgcom wrjpgcom

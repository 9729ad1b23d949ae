# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: tiff.h tiffconf.h tiffio.h tiffvers.h
pkg-config: libtiff-4
libraries: tiff
programs: >-
  fax2ps fax2tiff pal2rgb ppm2tiff raw2tiff tiff2bw tiff2pdf tiff2ps tiff2rgba tiffcmp tiffcp tiffcrop tiffdither
  tiffdump tiffinfo tiffmedian tiffset tiffsplit

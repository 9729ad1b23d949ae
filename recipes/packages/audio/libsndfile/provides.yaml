# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: sndfile.h sndfile.hh
pkg-config: sndfile
libraries: sndfile
programs: >-
  sndfile-cmp sndfile-concat sndfile-convert sndfile-deinterleave sndfile-info sndfile-interleave sndfile-metadata-get
  sndfile-metadata-set sndfile-play sndfile-salvage

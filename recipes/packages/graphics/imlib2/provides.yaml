# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: Imlib2.h Imlib2_Loader.h
pkg-config: imlib2
libraries: Imlib2
programs: imlib2_conv imlib2_load

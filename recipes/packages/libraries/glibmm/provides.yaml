# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  giomm-2.4/ giomm.h giomm/ glibmm-2.4/ glibmm.h glibmm/ glibmm_generate_extra_defs/generate_extra_defs.h
pkg-config: giomm-2.4 glibmm-2.4
libraries: giomm-2.4 glibmm-2.4 glibmm_generate_extra_defs-2.4

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  readline/chardefs.h readline/history.h readline/keymaps.h readline/readline.h readline/rlconf.h readline/rlstdc.h
  readline/rltypedefs.h readline/tilde.h
pkg-config: history readline
libraries: history readline

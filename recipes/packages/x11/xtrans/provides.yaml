# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  X11/Xtrans/Xtrans.c X11/Xtrans/Xtrans.h X11/Xtrans/Xtransint.h X11/Xtrans/Xtranslcl.c X11/Xtrans/Xtranssock.c
  X11/Xtrans/Xtransutil.c X11/Xtrans/transport.c
pkg-config: xtrans

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  X11/extensions/XKBbells.h X11/extensions/XKBconfig.h X11/extensions/XKBfile.h X11/extensions/XKBrules.h
  X11/extensions/XKM.h X11/extensions/XKMformat.h
pkg-config: xkbfile
libraries: xkbfile

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: xcb/xcb_atom.h xcb/xcb_aux.h xcb/xcb_event.h xcb/xcb_util.h
pkg-config: xcb-atom xcb-aux xcb-event xcb-util
libraries: xcb-util

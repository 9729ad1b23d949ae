# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  gail-3.0/libgail-util/gail-util.h gail-3.0/libgail-util/gailmisc.h gail-3.0/libgail-util/gailtextutil.h gdk/ gtk-3.0/
  gtk/ libgail-util/gail-util.h libgail-util/gailmisc.h libgail-util/gailtextutil.h unix-print/
pkg-config: gail-3.0 gdk-3.0 gdk-x11-3.0 gtk+-3.0 gtk+-unix-print-3.0 gtk+-x11-3.0
libraries: gailutil-3 gdk-3 gtk-3
programs: >-
  gtk-builder-tool gtk-encode-symbolic-svg gtk-launch gtk-query-immodules-3.0 gtk-query-settings gtk-update-icon-cache

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: gdk-pixbuf-2.0/ gdk-pixbuf/
pkg-config: gdk-pixbuf-2.0
libraries: gdk_pixbuf-2.0
programs: gdk-pixbuf-csource gdk-pixbuf-pixdata gdk-pixbuf-query-loaders

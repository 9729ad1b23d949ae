# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  gio-unix-2.0/gio/gdesktopappinfo.h gio-unix-2.0/gio/gfiledescriptorbased.h gio-unix-2.0/gio/gunixfdmessage.h
  gio-unix-2.0/gio/gunixinputstream.h gio-unix-2.0/gio/gunixmounts.h gio-unix-2.0/gio/gunixoutputstream.h gio/
  girepository/ glib-2.0/ glib-object.h glib-unix.h glib.h glib/ gmodule.h gmodule/gmodule-visibility.h gobject/
pkg-config: >-
  gio-2.0 gio-unix-2.0 girepository-2.0 glib-2.0 gmodule-2.0 gmodule-export-2.0 gmodule-no-export-2.0 gobject-2.0
  gthread-2.0
libraries: gio-2.0 girepository-2.0 glib-2.0 gmodule-2.0 gobject-2.0 gthread-2.0
programs: >-
  gapplication gdbus gdbus-codegen gi-compile-repository gi-decompile-typelib gi-inspect-typelib gio gio-querymodules
  glib-compile-resources glib-compile-schemas glib-genmarshal glib-gettextize glib-mkenums gobject-query gresource
  gsettings gtester gtester-report

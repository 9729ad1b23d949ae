# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: attr/attributes.h attr/error_context.h attr/libattr.h
pkg-config: libattr
libraries: attr
programs: attr getfattr setfattr

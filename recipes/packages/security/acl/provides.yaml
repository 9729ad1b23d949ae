# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: acl/libacl.h sys/acl.h
pkg-config: libacl
libraries: acl
programs: chacl getfacl setfacl

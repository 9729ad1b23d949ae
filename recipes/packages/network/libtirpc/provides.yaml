# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: netconfig.h rpc/ rpcsvc/crypt.h rpcsvc/crypt.x tirpc/
pkg-config: libtirpc
libraries: tirpc

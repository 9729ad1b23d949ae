# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  libdaemon/daemon.h libdaemon/dexec.h libdaemon/dfork.h libdaemon/dlog.h libdaemon/dnonblock.h libdaemon/dpid.h
  libdaemon/dsignal.h
pkg-config: libdaemon
libraries: daemon

# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  avahi-common/ avahi-core/core.h avahi-core/log.h avahi-core/lookup.h avahi-core/publish.h avahi-core/rr.h
pkg-config: avahi-core
libraries: avahi-common avahi-core
programs: avahi-daemon avahi-dnsconfd

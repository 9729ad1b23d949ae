# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: netlink/
pkg-config: libnl-3.0 libnl-genl-3.0 libnl-nf-3.0 libnl-route-3.0
libraries: nl-3 nl-genl-3 nl-nf-3 nl-route-3

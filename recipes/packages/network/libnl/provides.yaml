# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libnl3/ netlink/
pkg-config: libnl-3.0 libnl-genl-3.0 libnl-idiag-3.0 libnl-nf-3.0 libnl-route-3.0 libnl-xfrm-3.0
libraries: nl-3 nl-genl-3 nl-idiag-3 nl-nf-3 nl-route-3 nl-xfrm-3

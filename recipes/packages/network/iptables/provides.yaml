# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  libiptc/ipt_kernel_headers.h libiptc/libip6tc.h libiptc/libiptc.h libiptc/libxtc.h libiptc/xtcshared.h
  xtables-version.h xtables.h
pkg-config: libip4tc libip6tc libiptc xtables
libraries: ip4tc ip6tc xtables
programs: ip6tables-apply iptables-apply xtables-legacy-multi

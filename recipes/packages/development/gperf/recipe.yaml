description: Makes perfect hash functions
license: GPL-3.0-or-later
version: 3.2.1
source: debian:gperf
build: autotools
when:
  - { if: { kind: target }, unless: { languages: c++ }, refuse: it is written in C++. Add c++ to the toolchain's "languages". }
smoke: printf 'one\ntwo\n' | gperf | grep -q 'TOTAL_KEYWORDS 2'

description: Makes perfect hash functions
license: GPL-3.0-or-later
version: 3.2.1
source: debian:gperf
build: autotools
languages: c++
smoke: printf 'one\ntwo\n' | gperf | grep -q 'TOTAL_KEYWORDS 2'

description: The headers from BSD that many programs take for granted, and that musl leaves out
license: BSD-2-Clause AND BSD-3-Clause
cpe: [] # It takes only headers from its source, and so none of the vulnerabilities.
homepage: https://libbsd.freedesktop.org
version: 0.12.2
internal: true
source: { debian: libbsd, extract: [COPYING, include/bsd/sys/tree.h] }
files: include
compiler: none
build: script
# Programs expect glibc's edition of queue.h, which is the same for every target. libbsd's lacks two kinds of list.
script: |
  install -D -m 644 -t "$DESTDIR/usr/include/sys" "$FILES/cdefs.h" /usr/include/x86_64-linux-gnu/sys/queue.h
  sed 's|<bsd/sys/cdefs.h>|<sys/cdefs.h>|; s/\b__unused\b/__attribute__((__unused__))/' include/bsd/sys/tree.h \
    >"$DESTDIR/usr/include/sys/tree.h"
cost: 1

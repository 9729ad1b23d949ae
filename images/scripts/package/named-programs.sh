#!/bin/sh
# The list goes where the image does not get it. Its hash is its name, since many packages share one sysroot.
LD_PRELOAD='' perl /stage/named-programs.pl >/build/named-programs
[ -s /build/named-programs ] || exit 0
install -D -m 0644 /build/named-programs "$DESTDIR/usr/lib/embtk/programs/$(sha256sum </build/named-programs | cut -c -16)"

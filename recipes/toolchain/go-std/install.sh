#!/bin/sh
# Keeps what was compiled, and no times. The cache's index of sources goes by their times, and is quick to make again.
cd "$GOCACHE" || exit
rm -f README trim.txt
find . -name '*-d' -type f -exec awk 'FNR == 1 && /^go index v/ { print FILENAME } { nextfile }' {} + >/build/indexes
sed 's|.*/||; s/-d$//' /build/indexes | grep -rlFf - --include='*-a' . | cat - /build/indexes | xargs -r rm
# An entry is "v1 ACTION OUTPUT SIZE TIME", with the time in nanoseconds and 20 columns.
find . -name '*-a' -exec sed -i -E "s/.{20}\$/ ${SOURCE_DATE_EPOCH}000000000/" {} +
mkdir -p "$DESTDIR/usr/lib/embtk"
mv "$GOCACHE" "$DESTDIR/usr/lib/embtk"

#!/bin/sh
# shellcheck disable=SC2164 # Steps run under "sh -e".
# Packs /build/sdk as one part of the archive. Only the last part keeps the two empty blocks that end a tar archive.
cd /build/sdk
tar --create --file=/build/part --blocking-factor=1 --format=gnu --sort=name --mtime="@$SOURCE_DATE_EPOCH" \
  --owner=0 --group=0 --numeric-owner --mode=a-st,u+rw,go-w -- *
[ -n "${LAST_PART:-}" ] || truncate --size=-1024 /build/part
# lbzip2 cuts its input into blocks of a fixed size, so the number of threads does not change the bytes.
lbzip2 -9 -n "$JOBS" </build/part >"$DESTDIR/part.bz2"

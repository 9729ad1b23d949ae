#!/bin/sh
# Runs a stage: the steps in /stage/prepare, /stage/build and /stage/install, then packs $DESTDIR as /result.tar.
# "run.sh prepare" stops after the first of those. This file is in every key, so a change to it rebuilds everything.
set -eu

# An engine, a builder or a proxy setting may add variables. Only JOBS comes through.
if [ -z "${EMBTK_SEALED:-}" ]; then
  exec env -i EMBTK_SEALED=1 JOBS="${JOBS:-1}" /bin/sh /stage/run.sh "$@"
fi

run_steps() {
  for step in "/stage/$1"/*.sh; do
    [ -f "$step" ] || continue
    name=${step#/stage/*/*-}
    echo "==> ${name%.sh}"
    (
      if [ -d "${WORK_DIR:-}" ]; then cd "$WORK_DIR"; else cd /build; fi
      # Tells the compiler drivers that the build system is trying the compiler out.
      [ "$name" != configure.sh ] || export EMBTK_PROBING=yes
      exec sh -e "$step" </dev/null
    )
  done
}

if [ "${1:-}" = install ]; then
  run_steps install
  # A step warns by adding a line to $WARNINGS. The client reads them from the end of the log.
  if [ -s "$WARNINGS" ]; then
    echo '==> warnings'
    sort -u "$WARNINGS" | sed 's/^/embtk-warning: /'
  fi
  # Only the pax format holds file capabilities. Other attributes could only be the engine's own labels.
  set -- --format=gnu
  if [ -n "$(getcap -r /out 2>/dev/null)" ]; then
    set -- --format=pax --pax-option=exthdr.name=%d/PaxHeaders/%f,delete=atime,delete=ctime \
      --xattrs --xattrs-include=security.capability
  fi
  exec env -u TAR_OPTIONS tar --create --file=/result.tar --directory=/out "$@" \
    --sort=name --numeric-owner --mtime="@$SOURCE_DATE_EPOCH" .
fi

# shellcheck source=/dev/null
. /stage/env.sh
umask 022
# Engines differ in this limit, and fakeroot closes every possible descriptor when it starts.
# shellcheck disable=SC3045
ulimit -n 1024
mkdir -p /build /out

# Without fakeroot, tar must not try to give files the owners in an archive.
export TAR_OPTIONS=--no-same-owner
run_steps prepare
[ "${1:-}" != prepare ] || exit 0
run_steps build
unset TAR_OPTIONS

# Some emulators of x86-64 have no System V message queues.
fakeroot='fakeroot-sysv'
"$fakeroot" true 2>/dev/null || fakeroot='fakeroot-tcp'
FAKEROOTDONTTRYCHOWN=1 exec "$fakeroot" -- sh /stage/run.sh install

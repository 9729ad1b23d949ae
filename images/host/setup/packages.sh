#!/bin/sh
# packages.sh JOBS [keep]: unpacks /setup/debs/*.deb, then runs /setup/finish.sh if the layer has one.
# BusyBox's shell runs this, since the base layer starts from nothing else. Each applet is named as an argument of
# BusyBox: an emulator that is registered without binfmt's P flag loses the name that a program is started under.
# Maintainer scripts do not run: they are slow, and their caches (ld.so.cache, .pyc) differ from run to run.
# "keep" leaves /setup in place, for a builder that mounts it. This file is in every key.
set -eu
# shellcheck disable=SC3040
set -o pipefail
umask 022
box=/usr/bin/busybox

if [ "$1" = unpack ]; then
  member=$($box ar t "$2" | $box grep '^data\.tar')
  case $member in
    *.xz) decompress="$box xzcat" ;;
    *.gz) decompress="$box zcat" ;;
    *.zst) decompress=/usr/bin/zstdcat ;;
    *) decompress="$box cat" ;;
  esac
  # -o: every file belongs to root, since a rootless engine may have no other user to give.
  $box ar p "$2" "$member" | $decompress | $box tar -x -o -C /
  exit
fi

$box mkdir -p /setup/debs
cd /setup/debs
# base-files holds the links from /bin and /lib into /usr, which other packages may unpack through.
for deb in base-files_*.deb; do
  [ ! -f "$deb" ] || $box sh /setup/run.sh unpack "$deb"
done
# The largest go first, so that no core waits for one of them at the end.
$box ls -S | $box sed '/^base-files_/d' | $box xargs -r -n 1 -P "$1" $box sh /setup/run.sh unpack

cd /
[ ! -f /setup/finish.sh ] || PATH=/usr/bin:/usr/sbin /bin/sh -eu /setup/finish.sh
[ "${2:-}" = keep ] || $box rm -rf /setup

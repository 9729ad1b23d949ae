#!/bin/sh
# pack.sh list: describes the image's files in /result.
# pack.sh pack: packs those that /setup/below does not describe as /result. Every engine must give the same bytes.
set -eu
export LC_ALL=C PATH=/usr/bin
cd /

# An engine puts its own files in these places.
describe() {
  find . -xdev -mindepth 1 -regextype egrep \
    -regex '\./(setup|result|\.dockerenv|(dev|proc|run|sys)/.*|etc/(hostname|hosts|mtab|resolv\.conf))' -prune -o \
    \( -type d -printf '%P\td\n' -o -printf '%P\t%y %s %m %l\n' \) | sort
}

mkdir -p /setup
describe >/setup/files
[ "$1" = pack ] || exec mv /setup/files /result

# Folders are always packed, since an engine would give its own mode to one that is only implied.
{ comm -23 /setup/files /setup/below && grep -P '\td$' /setup/files; } | sort -u |
  grep -vP '^(dev|proc|run|sys)\t' >/setup/new

# A file has its package's time, but these have that of their unpacking.
gawk -F '\t' '$2 !~ /^f/ || $1 ~ /^etc\// { print $1 }' /setup/new | xargs -d '\n' touch -h -d @1735689600
cut -f 1 /setup/new >/setup/names
tar --create --file=/setup/layer.tar --format=gnu --numeric-owner --no-recursion --verbatim-files-from \
  --files-from=/setup/names

# The folders that an engine mounts over cannot be read as they are in the image.
mkdir -p /setup/empty/dev /setup/empty/proc /setup/empty/run /setup/empty/sys
tar --append --file=/setup/layer.tar --format=gnu --numeric-owner --mode=755 --mtime=@1735689600 \
  --directory=/setup/empty dev proc run sys
gzip -3 --no-name </setup/layer.tar >/result

#!/bin/sh
# results.sh [keep]: unpacks /setup/NNNN.tar, in order, each into the folder on that line of /setup/folders.
# "keep" leaves /setup in place, for a builder that mounts it. This file is in every key.
set -eu
umask 022

number=0
while IFS= read -r folder; do
  number=$((number + 1))
  mkdir -p "$folder"
  env -u TAR_OPTIONS tar --extract --no-same-owner --file="/setup/$(printf %04d "$number").tar" --directory="$folder"
done </setup/folders

# An absolute link in the sysroot would lead to the container's own files.
if [ -d /opt/embtk/sysroot ]; then
  # shellcheck disable=SC2016 # The inner shell expands these.
  find /opt/embtk/sysroot -type l -lname '/*' -exec sh -ec '
    for link; do ln -sfn "$(realpath -sm --relative-to="${link%/*}" "$0$(readlink "$link")")" "$link"; done
  ' /opt/embtk/sysroot {} +
fi

[ "${1:-}" = keep ] || rm -rf /setup

#!/bin/sh
# Lays out some results as they lie in the SDK, under /build/sdk.
sysroot=/build/sdk/sysroot-$ID
mkdir -p /build/sdk

for archive in /stage/tools/*.tar; do
  [ -f "$archive" ] || continue
  tar -xf "$archive" -C /
done
if [ -d /opt/embtk/tools ]; then mv /opt/embtk/tools "/build/sdk/tools-$ID"; fi
if [ -L "/build/sdk/tools-$ID/sysroot" ]; then ln -sfn "../sysroot-$ID" "/build/sdk/tools-$ID/sysroot"; fi

for archive in /stage/target/*.tar; do
  [ -f "$archive" ] || continue
  mkdir -p "$sysroot"
  tar -xf "$archive" -C "$sysroot"
done
[ -d "$sysroot" ] || exit 0

# Anyone must be able to unpack the SDK, and an absolute link would lead out of it to the user's own system.
find "$sysroot" ! -type f ! -type d ! -type l -delete
# shellcheck disable=SC2016 # The inner shell expands these.
find "$sysroot" -type l -lname '/*' -exec sh -ec '
  for link; do
    ln -sfn "$(realpath -sm --relative-to="${link%/*}" "$0$(readlink "$link")")" "$link"
  done' "$sysroot" {} +

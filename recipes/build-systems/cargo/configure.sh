#!/bin/sh
# Makes a folder of sources out of the crates that were fetched. /build/dependencies/config.toml points Cargo at it.
mkdir -p /build/crates
cd /build/crates || exit
for crate in /build/dependencies/*/*.crate; do
  [ -f "$crate" ] || continue
  registry=$(basename "${crate%/*}") name=$(basename "$crate" .crate)
  mkdir -p "$registry"
  tar -xzf "$crate" -C "$registry" "$name"
  printf '{"files":{},"package":"%s"}' "$(sha256sum <"$crate" | cut -c 1-64)" >"$registry/$name/.cargo-checksum.json"
done

#!/bin/sh
# Cargo wants the crates of every system and of the tests, some of which Debian's tarball leaves out.
cd library || exit
rm -r Cargo.lock sysroot test profiler_builtins ./*/benches ./*/tests
sed -i 's/"sysroot"/"proc_macro"/' Cargo.toml
for manifest in ./*/Cargo.toml stdarch/crates/std_detect/Cargo.toml; do
  awk '/^\[/ { other = /^\[\[|dev-dependencies/ || (/^\[target\./ && !/not\((all\()?windows|linux/) } !other && !/^windows_raw_dylib/' "$manifest" >/build/manifest
  cp /build/manifest "$manifest"
done
# Programs link it statically.
sed -i 's/^crate-type = .*/crate-type = ["rlib"]/' std/Cargo.toml
mkdir -p "$DESTDIR$PREFIX/src"
mv /build/src "$DESTDIR$PREFIX/src/rust"

#!/bin/sh
# Debian's rust-src has the library with all the crates that it needs.
cd src/rustc-*/library || exit
rm -r .cargo
# Programs link it statically.
sed -i 's/^crate-type = .*/crate-type = ["rlib"]/' std/Cargo.toml
mkdir -p "$DESTDIR$PREFIX/src/rust"
mv vendor "$PWD" "$DESTDIR$PREFIX/src/rust"

#!/bin/sh
target=$RUST_ARCH-unknown-linux-$RUST_LIBC$RUST_ABI
install -D -m 644 -t "$DESTDIR/usr/lib/embtk/rust/lib/rustlib/$target/lib" "/build/objects/$target/release/deps"/*.rlib

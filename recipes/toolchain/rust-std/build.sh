#!/bin/sh
# The flags are those of Rust's own build. Bitcode lets a project use link-time optimisation.
cd /opt/embtk/host/src/rust/library || exit
RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_OPT_LEVEL=$OPT_LEVEL __CARGO_DEFAULT_LIB_METADATA=embtk \
  RUSTFLAGS="-Z force-unstable-if-unmarked -C embed-bitcode=yes -C target-feature=-crt-static --cap-lints allow \
    --remap-path-prefix=/opt/embtk/host/src/rust=rust" \
  cargo build --release --jobs "$JOBS" --target "$RUST_ARCH-unknown-linux-$RUST_LIBC$RUST_ABI" --target-dir /build/objects \
  --config 'source.crates-io.replace-with="vendor"' --config 'source.vendor.directory="../vendor"' \
  --package std --package proc_macro --features "$FEATURES"

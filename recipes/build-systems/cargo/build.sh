#!/bin/sh
eval "set -- $MAKE_ARGS"
case " $* " in *' --profile'[\ =]* | *' --release '*) ;; *) set -- --release "$@" ;; esac

{ cargo build --frozen --config /build/dependencies/config.toml --jobs "$JOBS" --target-dir /build/objects \
  --target "$RUST_ARCH-unknown-linux-$RUST_LIBC$RUST_ABI" "$@" 2>&1 || touch /build/failed; } | tee /build/cargo.log
if [ ! -e /build/failed ]; then
  # Cargo only warns, and one of the two is lost.
  grep -q '^warning: output filename collision' /build/cargo.log || exit 0
  echo 'error: two of its programs or libraries have one name. Choose a package, as in "make-args: [--package, NAME]".' >&2
  exit 1
fi
rm /build/failed
if grep -q -e 'is not supported by the following package' -e 'it requires rustc' /build/cargo.log; then
  echo 'error: it needs a newer Rust. Choose one with "rust" under "toolchain", or take an older release of the crate.' >&2
fi
if grep -q -e 'needs to be updated but' -e '^error: no matching package' -e '^error: failed to select a version' /build/cargo.log; then
  echo 'error: Cargo.lock is stale. Run "cargo update --workspace" in the source, and commit it.' \
    'If the source has a vendor folder, run "cargo vendor" too.' >&2
fi
exit 1

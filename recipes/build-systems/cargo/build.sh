#!/bin/sh
eval "set -- $MAKE_ARGS"
case " $* " in *' --profile'[\ =]* | *' --release '*) ;; *) set -- --release "$@" ;; esac

{ cargo build --frozen --config /build/dependencies/config.toml --jobs "$JOBS" --target-dir /build/objects \
  --target "$RUST_ARCH-unknown-linux-$RUST_LIBC$RUST_ABI" "$@" 2>&1 || touch /build/failed; } | tee /build/cargo.log
[ -e /build/failed ] || exit 0
rm /build/failed
if grep -q -e 'needs to be updated but' -e '^error: no matching package' -e '^error: failed to select a version' /build/cargo.log; then
  echo 'error: Cargo.lock is stale. Run "cargo update --workspace" in the source, and commit it.' \
    'If the source has a vendor folder, run "cargo vendor" too.' >&2
fi
exit 1

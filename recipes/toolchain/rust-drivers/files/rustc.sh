#!/bin/sh
# Comes before the container's rustc on the PATH. Flags that are added here leave RUSTFLAGS and Cargo's settings to the
# project, and reach the compiles that build scripts try.
case " $* " in
  *' --target @RUST_TARGET@ '* | *' --target=@RUST_TARGET@ '*) ;;
  *) exec /usr/bin/rustc "$@" ;;
esac
# "native" would be the build machine's CPU. An empty list of features takes its place, since a "-C" may come before it.
for argument; do
  shift
  case $argument in *target[-_]cpu=native) argument=${argument%target?cpu=native}target-feature= ;; esac
  set -- "$@" "$argument"
done
# Rust's targets for musl would link statically, with a C library of their own.
exec /usr/bin/rustc --sysroot="$SYSROOT/usr/lib/embtk/rust" -C target-feature=-crt-static \
  --remap-path-prefix=/build/src=. --remap-path-prefix=/build/= "$@" -C linker="$CC"

#!/bin/sh
# The folder of a profile holds what was asked for, and its subfolders what that is made from.
for made in "/build/objects/$RUST_ARCH-unknown-linux-$RUST_LIBC$RUST_ABI"/*/*; do
  [ -f "$made" ] || continue
  case $made in
    *.so) install -D -t "$DESTDIR$PREFIX/lib" "$made" ;;
    *.a) install -D -m 644 -t "$DESTDIR$PREFIX/lib" "$made" ;;
    *) [ ! -x "$made" ] || install -D -t "$DESTDIR$PREFIX/bin" "$made" ;;
  esac
done
if [ -z "$(ls -A "$DESTDIR")" ]; then
  echo 'error: Cargo made no program and no library for C. Choose a package that has one, as in "make-args: [--package, NAME]".' >&2
  exit 1
fi

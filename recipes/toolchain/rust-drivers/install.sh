#!/bin/sh
mkdir -p "$DESTDIR/usr/lib/embtk/bin"
cd "$DESTDIR/usr/lib/embtk/bin" || exit
sed -e '/^# /d' -e "s/@RUST_TARGET@/$RUST_ARCH-unknown-linux-$RUST_LIBC$RUST_ABI/g" "$FILES/rustc.sh" >rustc
chmod 755 rustc

#!/bin/sh
# Packs what other stages need of the built tree, to compile modules. It is one file, since
# the root filesystem's stage unpacks this result after every edit.
printf '%s\n' "$MAKE_ARGS" >make-args
for path in make-args .config Makefile Module.symvers include scripts tools/objtool/objtool \
  "arch/$ARCH"/Makefile* "arch/$ARCH"/Kbuild* "arch/$ARCH"/include "arch/$ARCH"/tools "arch/$ARCH"/*/include \
  "arch/$ARCH"/*/Platform "arch/$ARCH"/kernel/module.lds; do
  [ ! -e "$path" ] || echo "$path"
done | tar --create --exclude='*.o' --exclude='.*.cmd' --exclude=__pycache__ --format=gnu --sort=name \
  --numeric-owner --mtime="@$SOURCE_DATE_EPOCH" --use-compress-program='zstd --single-thread' \
  --file="$DESTDIR/boot/linux-kit.tar.zst" --files-from=-

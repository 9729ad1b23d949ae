#!/bin/sh
eval "set -- $CONFIGURE_ARGS"
if [ "$KIND" = target ]; then
  set -- --host="$TARGET" --sysconfdir=/etc --localstatedir=/var --sharedstatedir=/var/lib \
    --enable-shared --disable-static "$@"
fi

# Zip archives and some checkouts lose the execute bit.
chmod +x configure
./configure --build="$BUILD" --prefix="$PREFIX" \
  --disable-nls --disable-dependency-tracking --disable-maintainer-mode "$@" && exit

# The reason for a failed test is only in config.log, which goes with the container.
if [ -f config.log ]; then
  echo "--- the last tests in config.log ---"
  sed '/^## Cache variables/,$d' config.log | grep -v '^|' | tail -n 25
fi
exit 1

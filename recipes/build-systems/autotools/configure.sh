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

# A test that must run on the target is skipped when its variable is set. configure looks for that just before the test.
find . -name config.log | sort | while IFS= read -r log; do
  line=$(sed -En 's/^configure:([0-9]+): error: cannot (run test program|check for file existence) wh.* cross.compiling.*/\1/p' "$log" | tail -n 1)
  [ -n "$line" ] || continue
  start=$(sed -En 's/^configure:([0-9]+): (checking|result).*/\1/p' "$log" | tail -n 1)
  question=$(sed -n 's/^configure:[0-9]*: checking //p' "$log" | tail -n 1)
  variable=$(sed -n "${start:-1},${line}p" "${log%/*}/configure" | grep -oE -m 1 '\$\{\w+_cv_\w+:?\+' | tr -cd 'A-Za-z0-9_')
  if [ -n "$variable" ]; then
    echo "error: configure cannot try on the target \"$question\". Give the package the answer: \"env: { $variable: ANSWER }\"."
  else
    echo "error: line $line of ${log%/*}/configure must run on the target, and has no variable for the answer. Patch" \
      'configure.ac to give that test a result for cross builds, and add "autoreconf: true".'
  fi
done
exit 1

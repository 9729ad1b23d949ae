#!/bin/sh
run_make() {
  eval "set -- \"\$@\" $MAKE_ARGS"
  for name in $MAKE_VARIABLES; do
    if value=$(printenv "$name"); then set -- "$name=$value" "$@"; fi
  done
  make "$@"
}

eval "set -- ${MAKE_DIRS:-.}"
for folder; do
  run_make -C "$folder" -j "$JOBS"
done

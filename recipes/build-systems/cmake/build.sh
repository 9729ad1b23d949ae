#!/bin/sh
eval "set -- $MAKE_ARGS"
ninja -C /build/objects -j "$JOBS" "$@"

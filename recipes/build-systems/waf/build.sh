#!/bin/sh
eval "set -- $MAKE_ARGS"
python3 ./waf build -j "$JOBS" "$@"

#!/bin/sh
eval "set -- $MAKE_ARGS $INSTALL_ARGS"
python3 ./waf install -j "$JOBS" --destdir="$DESTDIR" "$@"

#!/bin/sh
eval "set -- $INSTALL_ARGS"
meson install -C /build/objects --no-rebuild "$@"

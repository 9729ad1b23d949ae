#!/bin/sh
eval "set -- $INSTALL_ARGS"
cmake --install /build/objects "$@"

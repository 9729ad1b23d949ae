#!/bin/sh
# shellcheck source=recipes/toolchain/llvm-parts/functions.sh
. "$FILES/functions.sh"
configure
share "$OBJECTS"

#!/bin/sh
# shellcheck source=recipes/toolchain/llvm-parts/functions.sh
. "$FILES/functions.sh"
BACK_ENDS=$(cat /opt/embtk/host/llvm-objects/back-ends)
configure
# shellcheck disable=SC2086 # The programs are several words.
ninja -j "$JOBS" $programs

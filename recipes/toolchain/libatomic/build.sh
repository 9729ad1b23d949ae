#!/bin/sh
# shellcheck source=recipes/toolchain/gcc-libraries/functions.sh
. "$FILES/functions.sh"
lay_out

configure_library libatomic
make -j"$JOBS"

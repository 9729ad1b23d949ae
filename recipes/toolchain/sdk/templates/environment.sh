#!/bin/sh
## Read this file with ". PATH/environment.sh" to use the SDK in a shell.

## Each shell has its own way to name the file that it is reading. dash and ash only keep it open.
# shellcheck disable=SC3028,SC2231
for embtk_file in "${BASH_SOURCE:-$0}" /proc/$$/fd/1[0-9] "tools-@ID@/environment.sh" environment.sh ''; do
  embtk_tools=$(dirname -- "$(readlink -f -- "$embtk_file")")
  if [ -x "$embtk_tools/bin/@TARGET@-pkg-config" ]; then break; fi
done
if [ -z "$embtk_file" ]; then
  echo "This shell does not say where environment.sh is. Change to its folder and read it again." >&2
  return 1
fi

export PATH="$embtk_tools/bin:$PATH"
SYSROOT=$(readlink -f -- "$embtk_tools/sysroot")
export SYSROOT
## Scripts such as xml2-config, which answer with the sysroot's folders.
PATH="$SYSROOT/usr/lib/embtk/bin:$PATH"
export TARGET=@TARGET@
export PKG_CONFIG=@TARGET@-pkg-config
export CMAKE_TOOLCHAIN_FILE="$embtk_tools/toolchain.cmake"
export MESON_CROSS_FILE="$embtk_tools/meson-cross.ini"
@VARIABLES@
unset embtk_file embtk_tools

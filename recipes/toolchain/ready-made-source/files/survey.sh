#!/bin/sh
# What the steps share. find-compiler.sh writes /build/found.sh, which sets $bin, $stem and $suffix.
# shellcheck disable=SC2034,SC2154
tools=/opt/embtk/tools sysroot=/opt/embtk/sysroot
root=$tools/ready-made
# Debian's binary tools keep their own libraries here.
own_libraries=$root/lib/x86_64-linux-gnu
[ ! -d "$own_libraries" ] || export LD_LIBRARY_PATH="$own_libraries"
# shellcheck source=/dev/null
[ ! -f /build/found.sh ] || . /build/found.sh

fail() {
  echo "error: $*" >&2
  exit 1
}

# own_gcc ARGUMENT…: the toolchain's compiler, with the flags that choose among its sets of libraries.
own_gcc() {
  # shellcheck disable=SC2086 # The flags are several words.
  "$bin/$stem-gcc$suffix" $CPU_FLAG $ABI_FLAGS "$@"
}

# within_toolchain: of the folders on its input, prints those that are the toolchain's and not the container's.
within_toolchain() {
  xargs -r -d '\n' realpath -eq -- | grep "^$root/" | awk '!seen[$0]++'
}

# folder_of FILE: where the linker finds it.
folder_of() {
  dirname "$(own_gcc -print-file-name="$1")" | within_toolchain
}

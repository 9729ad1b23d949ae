#!/bin/sh
# debian_diff FILE STRIP PATTERN…: applies a .diff.gz of Debian's, then those of the patches that it brings.
debian_diff() {
  gzip -dc <"$1" >/build/debian.diff
  shift
  apply_patch /build/debian.diff 1
  tar -cf /build/debian.tar -C /build/src debian
  patch_set /build/debian.tar "$@"
}

#!/bin/sh
# Functions for the kernel's modules that the manifest's "remove" takes out. The file $REMOVED lists what it took.

# index_modules REGEX: makes depmod's lists again without them. A list that the expression matches stays out.
index_modules() {
  grep -qz '/lib/modules/.*\.ko' "$REMOVED" || return 0
  for list in "$ROOTFS"/lib/modules/*/modules.dep; do
    if [ -f "$list" ]; then depmod -b "$ROOTFS" "$(basename "${list%/*}")"; fi
  done
  remove "$1"
}

# needs_modules WHO NAME...: for a recipe's check. A module that is built into the kernel has no file to lose.
needs_modules() {
  who=$1 lost=
  shift
  for name; do
    file=$(find "$ROOTFS" -path "*/lib/modules/*/$name.ko*" -print -quit)
    if [ -z "$file" ]; then
      if grep -qsz "/lib/modules/.*/$name\.ko" "$REMOVED"; then lost="$lost $name.ko"; fi
    elif grep -qsz '/lib/modules/[^/]*/modules\.dep$' "$REMOVED" && [ ! -f "$(echo "$ROOTFS"/lib/modules/*/modules.dep)" ]; then
      lost=' modules.dep'
    fi
  done
  [ -n "$lost" ] || return 0
  echo "error: $who needs$lost in /lib/modules, which \"remove\" of \"rootfs\" takes out." \
    "Narrow that pattern, or build the drivers into the kernel with its \"config\"." >&2
  return 1
}

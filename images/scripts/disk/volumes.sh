#!/bin/sh
# Functions that settle the files of the partitions, under fakeroot. They come after those of rootfs/settle.sh.

fail() {
  echo "error: $*" >&2
  exit 1
}

# unpack_root FOLDER...: makes $ROOTFS, with at least these folders of the root tree.
unpack_root() {
  ROOTFS=/build/root
  # A hard link to a file outside them needs the whole tree.
  sh /stage/unpack-tree.sh "$@" 2>/dev/null || { rm -rf "$ROOTFS" && sh /stage/unpack-tree.sh; }
}

# lay_over PARTITION FOLDER: moves the partition's own files to its folder in $ROOTFS.
lay_over() {
  no_link "$2" "the partition $1"
  [ -d "$ROOTFS$2" ] || fail "the partition $1 is mounted at $2, but the root has no such folder any more." \
    'Keep it from "remove" and "post-build".'
  python3 -B /stage/lay_over.py "$1" "/build/files/$1" "$ROOTFS" "$2"
}

# take_back PARTITION FOLDER: the opposite, with all that the folder now holds. The mount point stays, and is empty.
take_back() {
  rm -r "/build/files/$1"
  mv "$ROOTFS$2" "/build/files/$1"
  mkdir "$ROOTFS$2"
}

# enter_partition PARTITION: makes the functions of settle.sh work on its files.
enter_partition() {
  ROOTFS=/build/files/$1
}

# needs_path PARTITION PATH
needs_path() {
  [ -e "$ROOTFS$2" ] || [ -L "$ROOTFS$2" ] ||
    fail "the partition $1 has a permission for $2, which it does not hold. Write the path from the partition's top."
}

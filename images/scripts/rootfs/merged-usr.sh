#!/bin/sh
# Functions for a tree whose /bin, /sbin and /lib are links into /usr. They follow those of gather.sh.
# Nothing is written through a link: each origin's files move under /usr before they join the tree.
# shellcheck disable=SC2154,SC2034,SC2030,SC2031 # gather.sh sets and reads these variables.

# merged_package TAR NAME KEEP REMOVE
merged_package() {
  begin_package "$2"
  extract --file="/stage/$1" --directory="/build/$origins"
  perl /stage/merge-usr.pl "/build/$origins" "$title"
  copy_runtime "/build/$origins" "$3" "$4"
}

# merged_toolchain STAGES KEEP REMOVE
merged_toolchain() {
  begin_origin 'the toolchain' "$1"
  mkdir "/build/$origins"
  (origin=/dev/null ROOTFS=/build/$origins && copy_runtime "$SYSROOT" "$2" "$3")
  perl /stage/merge-usr.pl "/build/$origins" "$title"
  copy_runtime "/build/$origins" . '^$'
}

# merged_overlay TAR TITLE
merged_overlay() {
  mkdir -p "/build/$1.files"
  extract --file="/stage/$1" --directory="/build/$1.files"
  perl /stage/merge-usr.pl "/build/$1.files" "$2"
  find "/build/$1.files" -mindepth 1 -printf '%P\0' | sort -z >/build/members
  tar --create --file="/build/$1" --directory="/build/$1.files" --numeric-owner --no-recursion --null \
    --files-from=/build/members
  overlay "../build/$1" "$2"
}

# link_into_usr: comes after the overlays. Only a writer of services can have left files outside /usr by then.
link_into_usr() {
  begin_origin 'the manifest'
  perl /stage/merge-usr.pl "$ROOTFS" 'the root filesystem'
  for folder in bin lib sbin; do
    make_room "/$folder" 'merged-usr'
    ln -s "usr/$folder" "$ROOTFS/$folder"
  done
}

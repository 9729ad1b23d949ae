format: 1
description: An archive with numeric owners, for an NFS root
extension: tar.bz2
capabilities: true
default: true
# lbzip2 writes the same bytes with any number of threads.
script: |
  set -- --format=gnu
  [ -z "$(getcap -r "$ROOTFS")" ] || set -- --format=pax --xattrs --xattrs-include=security.capability \
    --pax-option=exthdr.name=%d/PaxHeaders/%f,delete=atime,delete=ctime
  tar --create --file="$IMAGE" --directory="$ROOTFS" "$@" --sort=name --numeric-owner \
    --use-compress-program="lbzip2 -9 -n $JOBS" .
# Unpacking bzip2 takes more than half as long as packing it.
slow-list: true
list: lbzip2 --decompress -n "$JOBS" <"$IMAGE" | list_tar
buildroot: { file: buildroot/tar.bz2.yaml }

format: 1
description: An archive with numeric owners, for an NFS root
extension: tar.bz2
default: true
# lbzip2 writes the same bytes with any number of threads.
script: |
  tar --create --file="$IMAGE" --directory="$ROOTFS" --format=gnu --sort=name --numeric-owner \
    --use-compress-program="lbzip2 -9 -n $JOBS" .

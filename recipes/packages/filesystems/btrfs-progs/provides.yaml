# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  btrfs/ctree.h btrfs/ioctl.h btrfs/kerncompat.h btrfs/rbtree_types.h btrfs/send-stream.h btrfs/send-utils.h
  btrfs/send.h btrfs/version.h btrfsutil.h
pkg-config: libbtrfsutil
libraries: btrfs btrfsutil
programs: >-
  btrfs btrfs-find-root btrfs-image btrfs-map-logical btrfs-select-super btrfsck btrfstune fsck.btrfs mkfs.btrfs

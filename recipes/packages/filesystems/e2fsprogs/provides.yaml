# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  bitops.h com_err.h e2p.h e2p/e2p.h et/com_err.h ext2_err.h ext2_ext_attr.h ext2_fs.h ext2_io.h ext2_types.h ext2fs.h
  ext2fs/bitops.h ext2fs/ext2_err.h ext2fs/ext2_ext_attr.h ext2fs/ext2_fs.h ext2fs/ext2_io.h ext2fs/ext2_types.h
  ext2fs/ext2fs.h ext2fs/ext3_extents.h ext2fs/hashmap.h ext2fs/qcow2.h ext2fs/tdb.h ext3_extents.h hashmap.h qcow2.h
  ss.h ss/ss.h ss/ss_err.h ss_err.h tdb.h
pkg-config: com_err e2p ext2fs ss
libraries: com_err e2p ext2fs ss
programs: >-
  badblocks chattr compile_et dumpe2fs e2freefrag e2fsck e2label e2mmpstatus e2scrub e2scrub_all e2undo e4crypt filefrag
  fsck.ext2 fsck.ext3 fsck.ext4 logsave lsattr mk_cmds mke2fs mkfs.ext2 mkfs.ext3 mkfs.ext4 mklost+found resize2fs
  tune2fs

description: A writable file system with a journal, owners and links
tools: [ext4]
label:
  pattern: '^.{1,16}$'
  rule: up to 16 characters
id: uuid
partition-type: linux
min-size: 8MiB
mount-options: noatime
grown-by: grow-ext4
capabilities: true
keeps-files: true
checked-by: e2fsck
kernel-needs: [EXT4_FS]
capabilities-need: [EXT4_FS_SECURITY]
# Those of Linux 6.12, in fs/ext4/super.c.
known-options:
  - errors=(continue|panic|remount-ro)|data=(journal|ordered|writeback)|data_err=(abort|ignore)|commit=\d+
  - barrier|barrier=\d|nobarrier|discard|nodiscard|delalloc|nodelalloc|auto_da_alloc|auto_da_alloc=\d|noauto_da_alloc
  - norecovery|noload|journal_checksum|nojournal_checksum|journal_async_commit|journal_dev=\w+|journal_path=.+|journal_ioprio=\d
  - acl|user_xattr|grpid|nogrpid|bsdgroups|sysvgroups|bsddf|minixdf|resuid=\d+|resgid=\d+|nouid32|sb=\d+|i_version|iversion
  - quota|noquota|usrquota|grpquota|prjquota|usrjquota=.*|grpjquota=.*|jqfmt=(vfsold|vfsv0|vfsv1)
  - init_itable|init_itable=\d+|noinit_itable|block_validity|noblock_validity|dioread_lock|dioread_nolock|nodioread_nolock
  - dax|dax=(always|inode|never)|stripe=\d+|min_batch_time=\d+|max_batch_time=\d+|inode_readahead_blks=\d+|max_dir_size_kb=\d+
  - inlinecrypt|nombcache|no_mbcache|prefetch_block_bitmaps|no_prefetch_block_bitmaps|mb_optimize_scan=[01]
  - warn_on_error|nowarn_on_error|debug|nocheck|check=none|orlov|oldalloc|bh|nobh|reservation|noreservation
list: { file: ../formats/readers/ext4.pl }
adds: [/lost+found]
# The features that are turned off are those that older kernels and boot loaders refuse. The kernel clears the inode
# tables after the first mount, so only their used parts count. The journal counts whole: a card that was written
# before may hold an old one with the same UUID. Each group of 128 MiB that growing adds has as many inodes as the first.
script: |
  journal=$([ "$SIZE" -lt $((2 << 30)) ] || echo '-J size=32')
  span=$SIZE
  if [ "$GROWS" = true ]; then span=$((((SIZE - 1) / 134217728 + 1) * 134217728)); fi
  inodes=$(($(find "$FILES" -printf x | wc -c) + span / 16384))
  top=$(stat -c root_owner=%u:%g,root_perms=%a "$FILES")
  attributes=no_copy_xattrs,
  [ -z "$(getcap -r "$FILES")" ] || attributes=
  mke2fs -q -F -t ext4 -T default -b 4096 -I 256 -N $inodes -m 0 \
    -L "$LABEL" -U "$ID" -O ^orphan_file,^metadata_csum_seed,^64bit $journal -d "$FILES" \
    -E "hash_seed=$ID,$top,${attributes}nodiscard,lazy_itable_init=1,lazy_journal_init=1" \
    "$IMAGE" $((SIZE / 4096)) 2>/build/log || {
    cat /build/log >&2
    if grep -q 'Could not allocate\|No free space' /build/log; then exit 28; else exit 1; fi
  }
  dumpe2fs "$IMAGE" 2>/dev/null | awk '
    function idle(range,  ends) { split(range "-" range, ends, "-"); gaps[ends[1] + 0] = ends[2] + 1 }
    /^Block count:/ { blocks = $3 }
    /^  Inode table at/ { split($4, table, "-") }
    / unused inodes$/ && $(NF - 2) >= 16 { idle((table[2] - int($(NF - 2) / 16) + 1) "-" table[2]) }
    /^  Free blocks:/ { for (i = 3; i <= NF; i++) idle(substr($i, 1, length($i) - (i < NF))) }
    END {
      gaps[blocks] = blocks
      PROCINFO["sorted_in"] = "@ind_num_asc"
      for (gap in gaps) { if (gap - from > 0) print from * 4096, (gap - from) * 4096; from = gaps[gap] }
    }' >"$USED"

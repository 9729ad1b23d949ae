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

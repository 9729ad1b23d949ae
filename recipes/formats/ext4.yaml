format: 1
description: A writable file system for eMMC, SD cards and disks
extension: ext4
capabilities: true
partition: { filesystem: ext4, writable: true }
kernel-needs: [EXT4_FS]
tools: [ext4]
options:
  size:
    type: size
    choices: [auto]
    default: auto
    min: 1MiB
    max: 7GiB
    help: The size of the image. With "auto", the content and about a quarter more.
  label:
    type: name
    default: rootfs
    help: The volume label, of up to 16 characters.
# The tree's size is counted from its files, since du depends on the engine's disk. The UUID comes from the content, so
# two different images on one device do not clash. mke2fs clamps every time to SOURCE_DATE_EPOCH. The features that
# are turned off are those that older kernels and boot loaders refuse.
script: |
  blocks=$(find "$ROOTFS" -printf '%y %s\n' | awk '{ sum += $1 == "d" ? 1 : int(($2 + 4095) / 4096) } END { print sum }')
  files=$(find "$ROOTFS" -printf x | wc -c)
  if [ "$SIZE" = auto ]; then SIZE=$(((blocks * 5 / 4 / 256 + files / 2048 + 8) * 1048576)); fi
  uuid=$(sha256sum </stage/tree.tar | sed -E 's/(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/\1-\2-4\3-8\4-\5/')
  top=$(stat -c root_owner=%u:%g,root_perms=%a "$ROOTFS")
  attributes=no_copy_xattrs,
  [ -z "$(getcap -r "$ROOTFS")" ] || attributes=
  mke2fs -q -F -t ext4 -T default -b 4096 -I 256 -N $((files + SIZE / 16384)) -m 0 -L "$LABEL" -U "$uuid" \
    -O ^orphan_file,^metadata_csum_seed,^64bit -d "$ROOTFS" \
    -E "hash_seed=$uuid,$top,${attributes}nodiscard,lazy_itable_init=0,lazy_journal_init=0" \
    "$IMAGE" $((SIZE / 4096)) || {
    echo "error: mke2fs failed. The files alone take $((blocks / 256 + 1)) MiB: raise the format's \"size\"." >&2
    exit 1
  }
list: { file: readers/ext4.pl }
adds: [/lost+found]
buildroot: { file: buildroot/ext4.yaml }

format: 1
description: A writable file system for raw flash
extension: jffs2
default: true
tools: [mtd]
options:
  erase-block:
    type: size
    min: 8KiB
    max: 16MiB
    multiple-of: page-size
    default: 64KiB
    help: The flash's erase block, as /proc/mtd shows it.
  page-size:
    type: size
    min: 4KiB
    max: 64KiB
    power-of-two: true
    default: 4KiB
    help: The page size of the kernel's memory, not of the flash.
  flash:
    type: word
    choices: [nor, nand]
    default: nor
    help: NOR has a clean marker in each erase block. NAND keeps them outside the image.
  clean-marker-size:
    type: integer
    min: 12
    max: 4096
    default: 12
    help: The bytes that a NOR clean marker takes.
  pad:
    type: size
    choices: ['false', 'true']
    default: 'false'
    min: 8KiB
    max: 1GiB
    multiple-of: erase-block
    help: Fills the image with 0xFF to this size, or with "true" to the end of an erase block.
# mkfs.jffs2 stores each file's change time, which nobody can set, so --faketime makes all times zero. rtime saves next
# to nothing, and many kernels and readers lack it.
script: |
  cd "$ROOTFS"
  if [ "$FLASH" = nor ]; then set -- --cleanmarker="$CLEAN_MARKER_SIZE"; else set -- --no-cleanmarkers; fi
  case $PAD in false) ;; true) set -- "$@" --pad ;; *) set -- "$@" --pad="$PAD" ;; esac
  mkfs.jffs2 --root=. --output="$IMAGE" --eraseblock="$ERASE_BLOCK" --pagesize="$PAGE_SIZE" \
    "--$ENDIAN-endian" --faketime --disable-compressor=rtime "$@"
  case $PAD in true | false) exit ;; esac
  [ "$(stat -c %s "$IMAGE")" -le "$PAD" ] || { echo "error: the image is larger than its \"pad\" of $PAD bytes." >&2 && exit 1; }
list: { file: readers/jffs2.pl }
# mkfs.jffs2 would cut ids, device numbers and targets without a word.
limits:
  largest-id: 65535
  largest-device-number: 255
  largest-file: 4294967295
  longest-name: 254
  longest-link: 254
buildroot: { file: buildroot/jffs2.yaml }

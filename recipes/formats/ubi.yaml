format: 1
description: UBIFS in a UBI volume that grows to fill the flash, for NAND and large NOR
extension: ubi
tools: [mtd, python]
steady: true
options:
  erase-block:
    type: size
    min: 16KiB
    max: 2MiB
    power-of-two: true
    default: 128KiB
    help: The flash's physical erase block.
  page-size:
    type: size
    min: 1
    max: 16KiB
    power-of-two: true
    multiple-of: sub-page-size
    default: 2KiB
    help: The smallest write. For NOR it is 1.
  sub-page-size:
    type: size
    choices: [none]
    min: 1
    max: 16KiB
    power-of-two: true
    default: none
    help: The sub-page of a NAND that has them.
  volume-size:
    type: size
    min: 1MiB
    max: 64GiB
    default: 256MiB
    help: The most that the file system can grow to.
  compression:
    type: word
    choices: [lzo, zlib, zstd, none]
    default: lzo
    help: The kernel must have this compressor.
  volume:
    type: name
    default: rootfs
    help: The volume's name, as in root=ubi0:rootfs.
# UBI takes two 64-byte headers from each erase block. The second starts on a sub-page, and the data on a page.
script: |
  if [ "$SUB_PAGE_SIZE" = none ]; then SUB_PAGE_SIZE=$PAGE_SIZE; fi
  headers=$(((63 + SUB_PAGE_SIZE) / SUB_PAGE_SIZE * SUB_PAGE_SIZE + 64))
  logical_block=$((ERASE_BLOCK - (headers + PAGE_SIZE - 1) / PAGE_SIZE * PAGE_SIZE))
  steady mkfs.ubifs --root="$ROOTFS" --output=/build/ubifs --min-io-size="$PAGE_SIZE" --leb-size="$logical_block" \
    --max-leb-cnt=$((VOLUME_SIZE / logical_block)) --compr="$COMPRESSION"
  printf '%s\n' '[root]' mode=ubi image=/build/ubifs vol_id=0 vol_type=dynamic "vol_name=$VOLUME" vol_flags=autoresize >ubi.ini
  ubinize --output="$IMAGE" --peb-size="$ERASE_BLOCK" --min-io-size="$PAGE_SIZE" --sub-page-size="$SUB_PAGE_SIZE" \
    --image-seq=0 ubi.ini
list: { file: readers/ubi.py }
buildroot: { file: buildroot/ubi.yaml }

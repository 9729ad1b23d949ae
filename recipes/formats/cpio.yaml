format: 1
description: An initramfs, which the kernel unpacks into memory
extension: cpio.gz
default: true
initramfs: true
kernel-needs: [BLK_DEV_INITRD, RD_GZIP]
script: |
  cd "$ROOTFS"
  find . -print0 | sort -z >/build/names
  cpio --create --format=newc --null --reproducible --quiet </build/names >/build/image
  gzip --no-name </build/image >"$IMAGE"
list: |
  gzip --decompress <"$IMAGE" >archive
  mkdir copy && cd copy
  cpio --extract --quiet <../archive
  list_folder .
limits:
  largest-file: 4294967295
buildroot: { file: buildroot/cpio.yaml }

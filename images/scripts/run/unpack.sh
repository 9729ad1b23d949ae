#!/bin/sh
# Gathers what outlives the container's own files. The engine's /dev stays, and no other device can be made.
mkdir /.embtk
tar -xf /stage/launcher.tar -C /.embtk
for probe in /stage/probes/*.tar; do
  [ ! -f "$probe" ] || { mkdir -p /.embtk/probes && tar -xf "$probe" -C /.embtk/probes; } || exit
done
cp "/usr/bin/qemu-$EMULATOR" /.embtk/qemu
cp /usr/bin/busybox /stage/switch.sh /.embtk
tar -xpf /stage/tree.tar -C /.embtk --no-same-owner --exclude=./root/dev ./root 2>/build/tar.log ||
  ! grep -v -e 'Cannot mknod' -e 'previous errors' /build/tar.log

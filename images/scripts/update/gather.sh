#!/bin/sh
# Lays out what an update bundle holds, in /build/content. It is the same at every build.
mkdir /build/content
cd /build/content || exit
tar -xOf /stage/rootfs.tar ./image >rootfs.img
tar -xOf /stage/kernel.tar "./$KERNEL_MEMBER" >kernel.img

# RAUC indexes an image by blocks of 4 KiB, and refuses one that ends within a block.
truncate --size=%4096 rootfs.img kernel.img

# fit NAME FILE ROOM REMEDY
fit() {
  size=$(stat -c %s "$2")
  echo "$size" >>"$DESTDIR/sizes"
  [ "$size" -le "$3" ] && return
  echo "error: the $1 takes $size bytes ($((size >> 20)) MiB), but its slot has $3 bytes ($(($3 >> 20)) MiB). $4"
  exit 1
}
fit 'root image' rootfs.img "$ROOT_ROOM" "$ROOT_REMEDY"
fit kernel kernel.img "$KERNEL_ROOM" "$KERNEL_REMEDY"

# From these, "embtk-docker sign" learns which keys the devices trust. A device does not read them.
cp /stage/keyring.pem /stage/chain.pem .

cat >manifest.raucm <<EOF
[update]
compatible=$COMPATIBLE
${VERSION:+version=$VERSION}

[bundle]
format=verity

[image.rootfs]
filename=rootfs.img
adaptive=block-hash-index

[image.kernel]
filename=kernel.img
adaptive=block-hash-index
EOF

#!/bin/sh
# With one time for all that was built, make finds nothing out of date.
touch /build/now
tar -xvf "$SYSROOT/boot/linux-objects.tar.zst" >/build/objects
xargs -d '\n' -a /build/objects touch -h -r /build/now

# The kernel finds out at its start whether the archive is compressed.
tar -xOf /stage/root-image.tar ./image >/build/initramfs.cpio
eval "set -- $MAKE_ARGS"
make -j "$JOBS" "$@" CONFIG_INITRAMFS_SOURCE=/build/initramfs.cpio "$KERNEL_IMAGE"

image=arch/$ARCH/boot/$KERNEL_IMAGE
[ -f "$image" ] || image=$KERNEL_IMAGE
install -D -m 0644 "$image" "$DESTDIR/boot/$KERNEL_IMAGE"

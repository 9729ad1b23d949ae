description: The checker of e2fsprogs alone, for a firmware that mounts ext4
license: GPL-2.0-only AND LGPL-2.0-only AND MIT AND BSD-3-Clause
cpe: e2fsprogs_project:e2fsprogs
internal: true
version: 1.47.2
source: debian:e2fsprogs
patches: [debian:e2fsprogs]
# Its configure script is current, so the stage does without the autotools group.
build: make
# musl has it only as a macro, and the code that would stand in for it no longer compiles.
env: { ac_cv_func_lseek64: 'yes' }
steps:
  # With its own libuuid and libblkid, it is one program that needs only the C library.
  configure: >-
    ./configure --build="$BUILD" --host="$TARGET" --prefix=/usr --sysconfdir=/etc --enable-libuuid --enable-libblkid
    --disable-nls --disable-debugfs --disable-fuse2fs --disable-tdb --without-libarchive --without-pthread
  build: |
    make -j "$JOBS" libs LIB_SUBDIRS='lib/et lib/e2p lib/uuid lib/blkid lib/support lib/ext2fs'
    make -j "$JOBS" -C e2fsck e2fsck
  # A clock without a battery would otherwise make every date in the file system a fault.
  install: |
    install -D e2fsck/e2fsck "$DESTDIR/usr/libexec/e2fsck"
    mkdir "$DESTDIR/sbin" "$DESTDIR/etc"
    for name in e2fsck fsck.ext2 fsck.ext3 fsck.ext4; do ln -s ../usr/libexec/e2fsck "$DESTDIR/sbin/$name"; done
    printf '[options]\nbroken_system_clock = true\n' >"$DESTDIR/etc/e2fsck.conf"
# The package e2fsprogs has the same names.
rootfs: { links-give-way: true }
smoke: fsck.ext4 -V 2>&1 | grep -q EXT2FS
cost: 35

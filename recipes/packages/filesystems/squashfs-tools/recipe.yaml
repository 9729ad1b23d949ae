description: Makes and unpacks SquashFS images
license: GPL-2.0-or-later
cpe: squashfs-tools_project:squashfs-tools
version: 4.6.1
source: debian:squashfs-tools
build: make
source-dir: squashfs-tools
depends: [xz, zlib]
make-args: [XZ_SUPPORT=1, LZO_SUPPORT=0, LZ4_SUPPORT=0, ZSTD_SUPPORT=0, LZMA_XZ_SUPPORT=0]
install-args: [INSTALL_PREFIX=/out/usr, INSTALL_MANPAGES_DIR=]
smoke: mksquashfs /etc/init.d /tmp/squash -quiet -noappend && unsquashfs -cat /tmp/squash rcS | cmp - /etc/init.d/rcS
buildroot: { symbols: BR2_PACKAGE_SQUASHFS, covers: BR2_PACKAGE_SQUASHFS_GZIP }

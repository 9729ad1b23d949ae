description: Makes and reads U-Boot's images on the device, and sets its environment
license: GPL-2.0-or-later
cpe: denx:u-boot
version: '2025.01'
source: { debian: u-boot }
patches: [{ debian: u-boot, apply: debian/patches/CVE-*.patch }]
options:
  environment: { default: true, help: 'Also install fw_printenv and fw_setenv, from libubootenv.' }
steps:
  configure: |
    make CC="$CC" tools-only_defconfig
    scripts/config -d TOOLS_LIBCRYPTO -d TOOLS_KWBIMAGE -d TOOLS_MKEFICAPSULE -d FIT_SIGNATURE -d VIDEO_LOGO
    make CC="$CC" olddefconfig
  build: make -j "$JOBS" CROSS_BUILD_TOOLS=y NO_PYTHON=1 CC="$CC $CFLAGS $LDFLAGS" STRIP=true tools-only
  install: install -D -t "$DESTDIR/usr/bin" tools/mkimage tools/dumpimage tools/mkenvimage
when:
  - { if: { environment: true }, depends: [libubootenv] }
smoke: mkimage -T script -C none -n smoke -d /etc/passwd /tmp/image && dumpimage -l /tmp/image | grep -q 'Name. *smoke'
buildroot: { symbols: BR2_PACKAGE_UBOOT_TOOLS, covers: [BR2_PACKAGE_UBOOT_TOOLS_*IMAGE, BR2_PACKAGE_UBOOT_TOOLS_FWPRINTENV] }

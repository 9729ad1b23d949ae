description: Tools for raw flash, UBI and JFFS2
license: GPL-2.0-or-later
cpe: mtd-utils_project:mtd-utils
version: 2.3.0
source: debian:mtd-utils
options:
  jffs2: { default: true, help: Also build mkfs.jffs2 and the other JFFS2 tools. }
build: autotools
# The UBIFS tools need libuuid.
configure-args: [--without-tests, --without-ubifs]
when:
  - if: { jffs2: true }
    depends: [zlib, lzo]
  - if: { jffs2: false }
    configure-args: [--without-jffs]
smoke: flash_erase --version | grep -q 2.3.0
buildroot: { file: buildroot.yaml }

description: The shell, init and the usual commands, in one program
license: GPL-2.0-only
homepage: https://busybox.net/
cpe: busybox:busybox
version: 1.37.0
source: { debian: busybox, url: https://busybox.net/downloads/busybox-1.37.0.tar.bz2 }
patches:
  - debian: busybox
    apply:
      # Linux 6.8 dropped the CBQ definitions that tc uses.
      - debian/patches/busybox-1.36.1-no-cbq.patch
      # SHA-1 refers to x86 code on every machine.
      - debian/patches/libbb-sha-add-missing-sha-NI-guard.patch
build: kconfig
# The sysroot keeps the symbols for a debugger. The root filesystem is stripped anyway.
make-args: [SKIP_STRIP=y]
install-args: [CONFIG_PREFIX=/out]
config:
  # /init does this job.
  LINUXRC: n
  # The small modprobe ignores depmod's index, and tries to write its own to what may be a read-only root.
  MODPROBE_SMALL: n
  # The default hash of passwd is DES, which reads only eight characters.
  FEATURE_DEFAULT_PASSWD_ALGO: sha512
steps:
  # While the small modprobe is on, defconfig turns off the full one's aliases and blacklist, and they would stay off.
  after-prepare: sed -i '/^config MODPROBE_SMALL$/,/default/s/default y/default n/' modutils/Config.src
when:
  # BusyBox assigns to pointers that it declares const, and clang moves reads ahead of those assignments.
  - if: { compiler: clang }
    cppflags: [-DBB_GLOBAL_CONST=]
rootfs:
  links-give-way: true
smoke: busybox sh -c 'test "$(echo 6 7 | awk "{ print \$1 * \$2 }")" = 42'
cost: 50
buildroot:
  defaults: { BR2_PACKAGE_BUSYBOX: y }
  keys:
    BR2_PACKAGE_BUSYBOX_CONFIG !BR2_PACKAGE_BUSYBOX_CONFIG=package/busybox/busybox.config: { fragments: $paths }
    BR2_PACKAGE_BUSYBOX_CONFIG_FRAGMENT_FILES: { fragments: $paths }
  covers: [BR2_PACKAGE_BUSYBOX_CONFIG, BR2_PACKAGE_BUSYBOX_SELINUX=n]
  notes:
    BR2_PACKAGE_BUSYBOX_CONFIG !BR2_PACKAGE_BUSYBOX_CONFIG=package/busybox/busybox.config: >-
      It must have the applets that the start scripts use. See docs/rootfs.md.

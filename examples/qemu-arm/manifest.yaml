# A whole system for QEMU's Versatile Express board. Try it with:
#   embtk-docker run manifest.yaml --boot --root-shell
name: qemu-arm
board: vexpress-a9
toolchain:
  compiler: clang
  libc: musl
  languages: [c, c++]
packages:
  busybox:
  dropbear:
  heartbeat:
    description: A service that writes to the system log once a minute
    source: { path: ./heartbeat }
    build: script
    script: |
      $CC $CFLAGS $LDFLAGS -o heartbeat heartbeat.c
      install -D heartbeat "$DESTDIR/usr/bin/heartbeat"
kernel:
  fragments: [./headless.config]
rootfs:
  hostname: vexpress
  network: dhcp
  overlays: [./overlay]
  users:
    app: { uid: 1000, groups: [dialout] }
  devices:
    /dev/ttyAMA1: { type: char, major: 204, minor: 65, mode: '0660', group: dialout }
  formats:
    cpio:
    squashfs:
    ext4: { size: 32MiB }
    # The board has 64 MiB of NOR flash in each of two banks.
    jffs2: { erase-block: 256KiB, max-size: 64MiB }
    ubi: { erase-block: 256KiB, page-size: 1 }
tests:
  heartbeat knows its CPU: { run: heartbeat, expect: ^heartbeat on armv7l }
  ssh is up: { boot: true, run: pidof dropbear }

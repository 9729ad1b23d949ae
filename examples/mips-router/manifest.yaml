# The root filesystem of a big-endian MIPS router with 16 MiB of NOR flash. The kernel comes from the board's vendor.
name: mips-router
target:
  cpu: mips32r2
  endian: big
  float: soft
  hardening: full
toolchain:
  compiler: clang
  libc: musl
  languages: [c]
packages:
  busybox:
  dnsmasq:
  dropbear:
    options: { client: false }
  iptables:
rootfs:
  hostname: router
  network:
    eth0: dhcp
    eth1: { address: 192.168.1.1/24 }
  overlays: [./overlay]
  # Root is locked. To log in over SSH, give it a key:
  # users:
  #   root: { authorized-keys: { file: ./admin.pub } }
  formats:
    # The partition is what the boot loader and the kernel leave free.
    jffs2: { erase-block: 64KiB, flash: nor, pad: true, max-size: 12MiB }
    # For an NFS root during development.
    tar.bz2:

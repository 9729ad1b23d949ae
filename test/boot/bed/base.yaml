# One board and one kernel for the tests that run under each init system. Debian's toolchain spares compiling glibc.
name: bed
board: qemu-aarch64
toolchain: { prebuilt: debian }
kernel:
  config: { CGROUPS: y, FHANDLE: y, INOTIFY_USER: y, NAMESPACES: y, NET_NS: y, VETH: y, SWAP: y, BLK_DEV_LOOP: y }

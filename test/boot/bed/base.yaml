# One board and one kernel for the tests that run under each init system. Debian's toolchain spares compiling glibc.
name: bed
board: qemu-aarch64
toolchain:
  libc: glibc
  source:
    - debian-binary:binutils-aarch64-linux-gnu
    - debian-binary:cpp-14-aarch64-linux-gnu
    - debian-binary:gcc-14-aarch64-linux-gnu
    - debian-binary:g++-14-aarch64-linux-gnu
    - debian-binary:libatomic1-arm64-cross
    - debian-binary:libc6-arm64-cross
    - debian-binary:libc6-dev-arm64-cross
    - debian-binary:libgcc-14-dev-arm64-cross
    - debian-binary:libgcc-s1-arm64-cross
    - debian-binary:libstdc++-14-dev-arm64-cross
    - debian-binary:libstdc++6-arm64-cross
    - debian-binary:linux-libc-dev-arm64-cross
kernel:
  config: { CGROUPS: y, FHANDLE: y, INOTIFY_USER: y, NAMESPACES: y, NET_NS: y, VETH: y, SWAP: y, BLK_DEV_LOOP: y }

# An SDK for an application team: the compilers, and the libraries that the device has. With no "rootfs", no image is
# made. Build the sample application with it:
#   embtk-docker shell manifest.yaml -- make -C logger
name: app-sdk
target:
  cpu: cortex-a9
  hardening: full
toolchain:
  compiler: clang
  libc: musl
  languages: [c, c++]
packages: [lua, zlib]

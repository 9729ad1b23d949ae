description: clang's support library and start files
license: Apache-2.0 WITH LLVM-exception
homepage: https://compiler-rt.llvm.org
version: 19.1.7
internal: true
compiler: clang
depends: clang-drivers
build-depends: [linux-headers, musl-headers]
host-depends: llvm-source
tools: cmake
env:
  ARCH: ${{ arch }}
build: script
steps:
  build: { file: build.sh }
  install: { file: install.sh }
rootfs:
  remove: /usr/lib/clang
cost: 15

description: The device trees and overlays of the manifest's "kernel"
internal: true
tools: [kernel, mkimage]
hardening: false
env:
  ARCH: ${{ kernel-arch }}
  DTBS: ${{ kernel-dtbs }}
  DTBOS: ${{ kernel-overlays }}
steps:
  build: { file: build.sh }
when:
  # Kbuild configures the tree again if it finds another compiler than the kernel's.
  - if: { default-compiler: clang }
    compiler: none
    build-depends: [llvm]
    make-args: [LLVM=/opt/embtk/tools/llvm/bin/, HOSTCC=gcc, HOSTCXX=g++, HOSTLD=ld, HOSTAR=ar]
cost: 5

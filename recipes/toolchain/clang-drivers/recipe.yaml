description: The programs that start clang with the target's CPU, ABI and sysroot
internal: true
kind: tools
compiler: none
depends: llvm
files: ../drivers
env:
  CPU_FLAG: ${{ cpu-flag }}
  ABI_FLAGS: ${{ abi-flags }}
  LOADER: ${{ loader }}
  CLANG_TRIPLE: ${{ clang-triple }}
  RUNTIME: ${{ runtime }}
  CXX_LIBRARY: ${{ cxx-library }}
  LIBC: ${{ libc }}
  HARDENING: ${{ hardening }}
  DEFAULT_COMPILER: ${{ default-compiler }}
when:
  # Early Cortex-A53 cores have these two errata, and the workarounds cost other cores next to nothing.
  - if: { family: aarch64 }
    env: { CODE_FLAGS: -mfix-cortex-a53-835769, LINK_FLAGS: '-Wl,--fix-cortex-a53-843419' }
  # From ARMv6 on, a big-endian core takes its instructions little-endian. clang asks for that only from ARMv7.
  - if: { endian: big, isa: [armv6, armv6k, armv6t2] }
    env: { LINK_FLAGS: '-Wl,--be8' }
build: script
steps:
  install: { file: install.sh }
cost: 1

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
  DEFAULT_COMPILER: ${{ default-compiler }}
build: script
steps:
  install: { file: install.sh }
cost: 1

description: The programs that start GCC with the target's CPU, ABI and sysroot
internal: true
kind: tools
compiler: none
depends: gcc
files: ../drivers
env:
  CPU_FLAG: ${{ cpu-flag }}
  ABI_FLAGS: ${{ abi-flags }}
  LIBC: ${{ libc }}
  HARDENING: ${{ hardening }}
  DEFAULT_COMPILER: ${{ default-compiler }}
build: script
steps:
  install: { file: install.sh }
cost: 2

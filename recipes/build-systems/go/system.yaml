description: A Go module, with cgo unless the recipe has no compiler
lock-file: go.sum
steps:
  build: { file: build.sh }
  install: { file: install.sh }
when:
  - if: { compiler: none }
    build-depends: go-std-pure
  - unless: { compiler: none }
    build-depends: go-std
  - unless: { kind: target }
    refuse: >-
      Go programs are built for the firmware only. For the container, use "build: script" with "tools: go".
  - if: { isa: [armv4, armv4t, mips1, mips2, rv32gc] }
    refuse: Go cannot build for ${{ cpu }}. It needs ARMv5, MIPS32, MIPS III or a 64-bit RISC-V core.
  - if: { isa: [mips3, mips4], abi: o32 }
    refuse: >-
      Go's 32-bit code needs MIPS32, which ${{ cpu }} lacks. Use "abi: n64".
  - if: { abi: n32 }
    refuse: >-
      Go cannot build for the n32 ABI. Use "abi: n64" or "abi: o32".
  - if: { family: [arm, aarch64], endian: big }
    refuse: >-
      Go cannot build for big-endian ARM. Use "endian: little".

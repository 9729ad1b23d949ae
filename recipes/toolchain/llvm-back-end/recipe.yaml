description: The objects of LLVM's back end for the target
internal: true
kind: host
depends: llvm-tablegen
tools: [cmake, llvm, python]
files: ../llvm-parts
env:
  OBJECTS: ^lib/Target/(?!CMakeFiles/)
steps:
  build: { file: ../llvm-parts/part.sh }
  install: echo "$BACK_ENDS" >"$DESTDIR$PREFIX/llvm-objects/back-ends"
when:
  - if: { kernel-arch: arm }
    env: { BACK_ENDS: ARM }
  # The kernel has a small library for 32-bit programs.
  - if: { kernel-arch: arm64 }
    env: { BACK_ENDS: AArch64;ARM }
  - if: { kernel-arch: mips }
    env: { BACK_ENDS: Mips }
  - if: { kernel-arch: riscv }
    env: { BACK_ENDS: RISCV }
  - if: { kernel-arch: x86 }
    env: { BACK_ENDS: X86 }
  - unless: { kernel-arch: [arm, arm64, mips, riscv, x86] }
    refuse: 'no back end of LLVM is known for ${{ family }}. Use "llvm: prebuilt".'
cost: 250

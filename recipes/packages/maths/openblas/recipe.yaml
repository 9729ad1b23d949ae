description: Fast routines for vectors and matrices (BLAS), without LAPACK
license: BSD-3-Clause
cpe: openblas_project:openblas
version: 0.3.29
source: debian:openblas
options:
  threads: { default: false, help: Spread large products over the cores. }
build: make
# It asks uname which flags suit the helper that it runs during the build.
env: { EMBTK_MACHINE: build }
make-args:
  [
    CROSS=1,
    HOSTCC=gcc,
    NOFORTRAN=1,
    NO_LAPACK=1,
    NO_STATIC=1,
    USE_LOCKING=1,
    NUM_THREADS=16,
    'BINARY=${{ bits }}',
    COMMON_OPT=-O2,
  ]
when:
  - { if: { threads: false }, make-args: [USE_THREAD=0] }
  - { if: { threads: true }, make-args: [USE_THREAD=1] }
  - { if: { arch: aarch64 }, make-args: [TARGET=ARMV8] }
  # Its kernels for ARMv7 use 32 registers, which not every such core has.
  - { if: { arch: arm, float: hard }, make-args: [TARGET=ARMV6] }
  - { if: { arch: arm }, unless: { float: hard }, make-args: [TARGET=ARMV5] }
  - { if: { arch: mips }, make-args: [TARGET=MIPS24K] }
  - { if: { arch: mips64 }, make-args: [TARGET=MIPS64_GENERIC] }
  - { if: { arch: riscv64 }, make-args: [TARGET=RISCV64_GENERIC] }
  - { if: { arch: x86_64 }, make-args: [TARGET=GENERIC] }
  - { if: { arch: riscv32 }, refuse: it has no code for 32-bit RISC-V. Use a 64-bit core. }
probe: { source: probe.c, pkg-config: openblas }
cost: 200

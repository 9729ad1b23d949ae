description: clang's support library and start files
license: Apache-2.0 WITH LLVM-exception
homepage: https://compiler-rt.llvm.org
cpe: llvm:llvm
version: 19.1.7
internal: true
compiler: clang
depends: clang-drivers
build-depends: [linux-headers, musl-headers]
host-depends: llvm-source
tools: cmake
env:
  ARCH: ${{ arch }}
when:
  - if: { family: arm }
    unless: { isa: armv7-a }
    # This name selects the sources that every ARM core can run.
    env: { ARCH: armv5te }
    # Atomic operations on large objects take a lock, and the default one needs an instruction that these cores lack.
    cflags: -D_LIBATOMIC_USE_PTHREAD
    files: old-arm
    steps:
      after-build: |
        $CC $CFLAGS -fPIC -ffunction-sections -c "$FILES/atomics.c"
        $AR r /build/obj/lib/linux/libclang_rt.builtins-*.a atomics.o
  - if: { family: arm, float: hard }
    unless: { isa: armv7-a }
    # CMake sets this only for the name "arm". It passes floating-point arguments in the FPU's registers.
    cflags: -DCOMPILER_RT_ARMHF_TARGET
  # CMake compiles the start files for its plain triple, which has the family's usual byte order.
  - if: { family: mips, endian: little }
    cflags: -EL
  - if: { family: [arm, aarch64], endian: big }
    cflags: -mbig-endian
# This code also runs before the C library has started, and without it.
hardening: { stack-protector: false, fortify: false }
build: script
steps:
  build: { file: build.sh }
  install: { file: install.sh }
rootfs:
  remove: /usr/lib/clang
cost: 15

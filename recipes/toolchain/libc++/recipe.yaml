description: clang's C++ library, with libc++abi and libunwind
license: Apache-2.0 WITH LLVM-exception
homepage: https://libcxx.llvm.org
cpe: llvm:llvm
version: 19.1.7
internal: true
compiler: clang
depends: clang-drivers
host-depends: llvm-source
tools: cmake
when:
  - if: { runtime: compiler-rt }
    depends: musl
    # The driver adds the unwinder only once that is in the sysroot.
    env: { UNWINDER: -lunwind }
    configure-args:
      - -DLLVM_ENABLE_RUNTIMES=libunwind;libcxxabi;libcxx
      - -DLIBUNWIND_USE_COMPILER_RT=ON
      - -DLIBUNWIND_ENABLE_ASSERTIONS=OFF
      - -DLIBCXXABI_USE_COMPILER_RT=ON
      - -DLIBCXX_USE_COMPILER_RT=ON
      # The driver would link the unwinder with itself.
      - -DCMAKE_SHARED_LINKER_FLAGS=--unwindlib=none
  - if: { runtime: libgcc }
    depends: [libgcc, libatomic]
    configure-args:
      # One program cannot have two unwinders, and the C library already uses libgcc's.
      - -DLLVM_ENABLE_RUNTIMES=libcxxabi;libcxx
      - -DLIBCXXABI_USE_LLVM_UNWINDER=OFF
  - if: { libc: musl }
    configure-args: -DLIBCXX_HAS_MUSL_LIBC=ON
build: script
steps:
  build: { file: build.sh }
  install: { file: install.sh }
rootfs:
  remove: /usr/share/libc++
cost: 40

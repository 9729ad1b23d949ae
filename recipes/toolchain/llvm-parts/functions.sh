#!/bin/sh
# shellcheck disable=SC2164 # Steps run under "sh -e".
# LLVM is too long for one stage. So each llvm-* recipe configures the same tree and compiles a share of its objects,
# and the recipe llvm makes the programs from those. compile.sh hands the objects from stage to stage.

programs='clang lld llvm-ar llvm-cxxfilt llvm-nm llvm-objcopy llvm-objdump llvm-readobj llvm-size llvm-strings
  llvm-symbolizer'
# As for GCC, -O2 makes the build longer, and the code that the compiler generates is the same.
flags='-O1 -fno-pie'
# Large pages save the compiler about a tenth of its time.
export GLIBC_TUNABLES=glibc.malloc.hugetlb=1

# Only the stages that need a back end name one, so that all targets share the others. For the same reason the native
# architecture, which only the JIT asks for, is one that is never built.
configure() {
  cmake -G Ninja -S /build/src/llvm -B /build/obj -Wno-dev \
    -DCMAKE_C_COMPILER=clang-19 -DCMAKE_CXX_COMPILER=clang++-19 -DLLVM_USE_LINKER=lld \
    -DCMAKE_CXX_COMPILER_LAUNCHER="sh;$FILES/compile.sh" -DCMAKE_SKIP_RPATH=ON \
    -DCMAKE_BUILD_TYPE=Release -DCMAKE_C_FLAGS_RELEASE="$flags" -DCMAKE_CXX_FLAGS_RELEASE="$flags" \
    -DCMAKE_EXE_LINKER_FLAGS='-no-pie -s' \
    -DLLVM_ENABLE_PROJECTS='clang;lld' -DLLVM_TARGETS_TO_BUILD="${BACK_ENDS:-}" -DLLVM_TARGET_ARCH=sparc \
    -DLLVM_HOST_TRIPLE=x86_64-pc-linux-gnu -DLLVM_DEFAULT_TARGET_TRIPLE=x86_64-pc-linux-gnu \
    -DLLVM_ENABLE_ZLIB=FORCE_ON -DZLIB_ROOT=/opt/embtk/host -DZLIB_USE_STATIC_LIBS=ON \
    -DLLVM_ENABLE_ZSTD=OFF -DLLVM_ENABLE_LIBXML2=OFF -DLLVM_ENABLE_LIBEDIT=OFF -DLLVM_ENABLE_LIBPFM=OFF \
    -DLLVM_ENABLE_WARNINGS=OFF -DLLVM_ENABLE_PIC=OFF -DLLVM_ENABLE_PLUGINS=OFF -DLLVM_ENABLE_BINDINGS=OFF \
    -DLLVM_APPEND_VC_REV=OFF -DLLVM_INCLUDE_TESTS=OFF -DLLVM_INCLUDE_DOCS=OFF -DLLVM_INCLUDE_EXAMPLES=OFF \
    -DLLVM_INCLUDE_BENCHMARKS=OFF -DLLVM_INCLUDE_UTILS=OFF -DLLVM_INCLUDE_RUNTIMES=OFF \
    -DCLANG_ENABLE_ARCMT=OFF -DCLANG_PLUGIN_SUPPORT=OFF -DENABLE_LINKER_BUILD_ID=ON
  cd /build/obj
}

# share PATTERN: compiles those of the programs' objects whose paths match, and makes them the stage's result.
share() {
  # shellcheck disable=SC2086 # The programs are several words.
  ninja -t inputs $programs | grep '\.cpp\.o$' | grep -P "$1" >/build/share
  xargs -a /build/share -d '\n' -s 2000000 ninja -j "$JOBS"
  mkdir -p "$DESTDIR$PREFIX/llvm-objects"
  sed 'p; s/$/.sums/' /build/share | xargs -d '\n' cp --parents -t "$DESTDIR$PREFIX/llvm-objects"
}

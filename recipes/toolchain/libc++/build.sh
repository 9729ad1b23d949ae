#!/bin/sh
# CMake cannot link before these libraries exist, so it finds every function that it looks for. The HAS_ lines correct it.
# libc++abi goes into libc++, or else -static would need -lc++abi.
# Only the static libc++ is compiled, as position-independent code: the shared one is linked from the same objects.
eval "set -- $CONFIGURE_ARGS"
cmake -G Ninja -S /opt/embtk/host/src/llvm/runtimes -B /build/obj -Wno-dev \
  -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY -DCMAKE_INSTALL_PREFIX=/usr \
  -DCMAKE_ASM_FLAGS="$CFLAGS" -DCMAKE_AR="$(command -v "$AR")" -DCMAKE_RANLIB="$(command -v "$RANLIB")" \
  -DCMAKE_POSITION_INDEPENDENT_CODE=ON -DCMAKE_SKIP_RPATH=ON -DLLVM_INCLUDE_TESTS=OFF -DLLVM_INCLUDE_DOCS=OFF \
  -DLIBCXXABI_HAS_CXA_THREAD_ATEXIT_IMPL=OFF -DLIBCXX_HAS_ATOMIC_LIB=OFF \
  -DLIBCXXABI_ENABLE_SHARED=OFF -DLIBCXXABI_ENABLE_ASSERTIONS=OFF \
  -DLIBCXX_ENABLE_SHARED=OFF -DLIBCXX_ENABLE_STATIC_ABI_LIBRARY=ON -DLIBCXX_INCLUDE_BENCHMARKS=OFF "$@"
ninja -C /build/obj -j"$JOBS"

# shellcheck disable=SC2086 # The flags are several words.
$CXX $CXXFLAGS -shared -nostdlib++ -Wl,-soname,libc++.so.1,-z,defs -L/build/obj/lib -o /build/libc++.so.1 \
  -Wl,--whole-archive /build/obj/lib/libc++.a -Wl,--no-whole-archive -pthread $UNWINDER

#!/bin/sh
# CMake chooses the sources by a triple, and knows only the plainest ones. The flags then put the real one back.
flags="$CFLAGS --target=$($CC -dumpmachine)"
cmake -G Ninja -S /opt/embtk/host/src/llvm/compiler-rt/lib/builtins -B /build/obj -Wno-dev \
  -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY \
  -DCMAKE_C_COMPILER_TARGET="$ARCH-linux-${TARGET##*-}" -DCMAKE_C_FLAGS="$flags" -DCMAKE_ASM_FLAGS="$flags" \
  -DCMAKE_AR="$(command -v "$AR")" -DCMAKE_RANLIB="$(command -v "$RANLIB")" \
  -DCOMPILER_RT_DEFAULT_TARGET_ONLY=ON -DCOMPILER_RT_BUILD_CRT=ON -DCOMPILER_RT_EXCLUDE_ATOMIC_BUILTIN=OFF \
  -DLLVM_ENABLE_PER_TARGET_RUNTIME_DIR=OFF
ninja -C /build/obj -j"$JOBS"

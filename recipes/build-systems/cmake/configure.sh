#!/bin/sh
eval "set -- $CONFIGURE_ARGS"

if [ "$KIND" = target ]; then
  cat >/build/toolchain.cmake <<END
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR ${TARGET%%-*})
set(CMAKE_SYSROOT $SYSROOT)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
END
  # With the tool group qemu-user, try_run and a custom command can run what has been compiled.
  [ -z "${QEMU:-}" ] || echo "set(CMAKE_CROSSCOMPILING_EMULATOR $QEMU)" >>/build/toolchain.cmake
  for tool in AR RANLIB NM STRIP OBJCOPY; do
    if program=$(printenv "$tool"); then set -- "-DCMAKE_$tool=$(command -v "$program")" "$@"; fi
  done
  # GNUInstallDirs leaves these relative to the prefix, and moves only their FULL forms out of /usr.
  set -- --toolchain /build/toolchain.cmake -DCMAKE_INSTALL_SYSCONFDIR:PATH=/etc -DCMAKE_INSTALL_LOCALSTATEDIR:PATH=/var \
    -DCMAKE_INSTALL_RUNSTATEDIR:PATH=/run -DCMAKE_INSTALL_SHAREDSTATEDIR:PATH=/var/lib "$@"
else
  set -- -DCMAKE_PREFIX_PATH="$PREFIX" "$@"
fi

# CMake does not read CPPFLAGS.
export CFLAGS="${CPPFLAGS:-} ${CFLAGS:-}" CXXFLAGS="${CPPFLAGS:-} ${CXXFLAGS:-}"
export ASMFLAGS="$CFLAGS"

# The release flags lose their -O3, which would overrule the manifest's "optimize". The image has no clang-scan-deps,
# which CMake would run on all C++20 code.
cmake -S . -B /build/objects -G Ninja --no-warn-unused-cli -Wno-dev -Wno-deprecated --compile-no-warning-as-error \
  -DCMAKE_INSTALL_PREFIX="$PREFIX" -DCMAKE_INSTALL_LIBDIR:PATH=lib \
  -DCMAKE_BUILD_TYPE=Release -DCMAKE_C_FLAGS_RELEASE=-DNDEBUG -DCMAKE_CXX_FLAGS_RELEASE=-DNDEBUG \
  -DBUILD_SHARED_LIBS=ON -DBUILD_TESTING=OFF -DFETCHCONTENT_FULLY_DISCONNECTED=ON -DCMAKE_CXX_SCAN_FOR_MODULES=OFF \
  "$@"

#!/bin/sh
# shellcheck source=recipes/toolchain/drivers/functions.sh
. "$FILES/functions.sh"

driver clang
program clang clang clang
program clang++ clang clang++
if [ "$DEFAULT_COMPILER" = clang ]; then
  program cc clang clang
  program c++ clang clang++
  program cpp clang clang-cpp
fi

# clang's own headers come with it, and its libraries are in the sysroot.
mkdir "$top/lib/clang"
ln -s ../../llvm/lib/clang/19/include "$top/lib/clang/include"

# clang does not warn of unused flags in this file.
# shellcheck disable=SC2086 # The flags are several words.
printf '%s\n' "--target=$CLANG_TRIPLE" $ABI_FLAGS ${CODE_FLAGS:-} '-resource-dir=<CFGDIR>/../clang' -fuse-ld=lld \
  "-rtlib=$RUNTIME" "-stdlib=$CXX_LIBRARY" >"$top/lib/embtk/clang.cfg"

if [ "$RUNTIME" = libgcc ]; then
  printf '%s\n' --unwindlib=libgcc "--gcc-install-dir=<CFGDIR>/../../sysroot/usr/lib/gcc/$TARGET/14" \
    >>"$top/lib/embtk/clang.cfg"
  exit
fi

echo --unwindlib=none >>"$top/lib/embtk/clang.cfg"
ln -s ../../sysroot/usr/lib/clang "$top/lib/clang/lib"

# Without GCC there is no binutils, so LLVM's tools take the usual names.
for tool in addr2line ar nm objcopy objdump ranlib readelf size strings strip; do
  link "$tool" "llvm/bin/llvm-$tool"
done
link c++filt llvm/bin/llvm-cxxfilt
link ld llvm/bin/ld.lld
program as clang clang '-c -x assembler'

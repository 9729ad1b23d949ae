#!/bin/sh
# shellcheck disable=SC2164 # Steps run under "sh -e".
# Replaces the link into the host image with the programs that the drivers use. Their libraries follow in the next step.
cd "/build/sdk/tools-$ID"
from=$(readlink llvm)
rm llvm
mkdir -p llvm/bin llvm/lib/clang/19
cp -rL "$from/lib/clang/19/include" llvm/lib/clang/19
for name in clang clang++ clang-cpp lld ld.lld llvm-addr2line llvm-ar llvm-cxxfilt llvm-nm llvm-objcopy llvm-objdump \
  llvm-ranlib llvm-readelf llvm-readobj llvm-size llvm-strings llvm-strip llvm-symbolizer; do
  cp -P "$from/bin/$name" llvm/bin
done

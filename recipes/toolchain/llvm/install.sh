#!/bin/sh
# shellcheck source=recipes/toolchain/llvm-parts/functions.sh
. "$FILES/functions.sh"
top=$DESTDIR$PREFIX/llvm
mkdir -p "$top/bin" "$top/lib"
cp -r /build/obj/lib/clang "$top/lib"
for name in $programs; do cp -L "/build/obj/bin/$name" "$top/bin"; done

# A program does the work of the name that it is started by.
for pair in clang++=clang clang-cpp=clang ld.lld=lld llvm-addr2line=llvm-symbolizer llvm-ranlib=llvm-ar \
  llvm-readelf=llvm-readobj llvm-strip=llvm-objcopy; do
  ln -s "${pair#*=}" "$top/bin/${pair%=*}"
done

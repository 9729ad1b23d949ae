#!/bin/sh
# shellcheck disable=SC2164 # Steps run under "sh -e".
cd "$DESTDIR$PREFIX/src/llvm"
rm -rf lld/test

# Every file includes this header. Without its list of the back ends, which only MLIR and the tests read, one set of
# objects serves every target.
sed -i '/LLVM_HAS_[A-Z0-9]*_TARGET/d' llvm/include/llvm/Config/llvm-config.h.cmake

# A stage that sees this result has it as its own source, so that the patches of the recipe llvm apply to it.
mkdir "$DESTDIR/build"
ln -s "$PREFIX/src/llvm" "$DESTDIR/build/src"

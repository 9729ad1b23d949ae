# In a stage this is a link into the host image. The SDK gets a copy of the programs: see ../sdk/copy-llvm.sh.
description: clang, lld and the LLVM binary tools
license: Apache-2.0 WITH LLVM-exception
homepage: https://llvm.org
cpe: llvm:llvm
version: 19.1.7
internal: true
kind: tools
compiler: none
build: script
script: |
  mkdir -p "$DESTDIR$PREFIX"
  ln -s /usr/lib/llvm-19 "$DESTDIR$PREFIX/llvm"
exports:
  tools: llvm
cost: 1

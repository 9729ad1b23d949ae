description: clang, lld and the LLVM binary tools
license: Apache-2.0 WITH LLVM-exception
homepage: https://llvm.org
cpe: llvm:llvm
version: 19.1.7
internal: true
kind: tools
build: script
sdk-part: { libraries: llvm/lib/host }
when:
  # In a stage this is a link into the host image. The SDK gets a copy of the programs.
  - if: { llvm: prebuilt }
    compiler: none
    script: |
      mkdir -p "$DESTDIR$PREFIX"
      ln -s /usr/lib/llvm-19 "$DESTDIR$PREFIX/llvm"
    exports:
      tools: llvm
    sdk-part: { libraries: llvm/lib/host, script: ../sdk/copy-llvm.sh }
    cost: 1
  - if: { llvm: prebuilt, changed: patches }
    refuse: 'a prebuilt compiler takes no patches. Add "llvm: source" under "toolchain".'
  # See ../llvm-parts/functions.sh.
  - if: { llvm: source }
    host-depends: [llvm-source, llvm-back-end, llvm-front-end, llvm-programs]
    tools: [cmake, llvm, python]
    files: ../llvm-parts
    steps:
      build: { file: build.sh }
      install: { file: install.sh }
    cost: 300
  - if: { llvm: source, changed: source }
    refuse: several stages compile its source. Give "source" to the package llvm-source, which they all read.

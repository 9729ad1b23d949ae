description: The source of LLVM's runtime libraries, and of clang when that is compiled, unpacked once for every target
license: Apache-2.0 WITH LLVM-exception
homepage: https://llvm.org
cpe: llvm:llvm
version: 19.1.7
internal: true
kind: host
compiler: none
source:
  debian: llvm-toolchain-19
  extract:
    - cmake
    - compiler-rt/cmake
    - compiler-rt/lib/builtins
    - libcxx/CMakeLists.txt
    - libcxx/cmake
    - libcxx/include
    - libcxx/lib
    - libcxx/modules
    - libcxx/src
    - libcxx/utils
    - libcxx/vendor
    - libcxxabi
    - libunwind
    - llvm/cmake
    - runtimes
build: script
steps:
  install: { file: install.sh }
cost: 15
when:
  - if: { llvm: source }
    source:
      debian: llvm-toolchain-19
      extract:
        - clang/CMakeLists.txt
        - clang/cmake
        - clang/examples
        - clang/include
        - clang/lib
        - clang/runtime
        - clang/tools
        - clang/utils
        - cmake
        - compiler-rt/cmake
        - compiler-rt/lib/builtins
        - libcxx/CMakeLists.txt
        - libcxx/cmake
        - libcxx/include
        - libcxx/lib
        - libcxx/modules
        - libcxx/src
        - libcxx/utils
        - libcxx/vendor
        - libcxxabi
        - libunwind
        - lld
        - llvm/CMakeLists.txt
        - llvm/LICENSE.TXT
        - llvm/cmake
        - llvm/include
        - llvm/lib
        - llvm/projects
        - llvm/tools
        - llvm/utils
        - runtimes
        - third-party
    steps:
      after-install: { file: compiler.sh }
    cost: 30

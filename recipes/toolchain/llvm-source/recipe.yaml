description: The source of LLVM's runtime libraries, unpacked once for every target
license: Apache-2.0 WITH LLVM-exception
homepage: https://llvm.org
version: 19.1.7
internal: true
kind: host
compiler: none
source:
  url: https://ftp.debian.org/debian/pool/main/l/llvm-toolchain-19/llvm-toolchain-19_19.1.7.orig.tar.xz
  sha256: ae498f3bc58ae2d9f64ef5f0c035c4240152bf015a5b7738b15c22e93bdc97ce
  apt: llvm-toolchain-19/trixie
  snapshot: 2d1e546e5c16e03dfc3cf9e17c76685119fe072b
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

description: musl's headers, which compiler-rt needs before musl can be linked
license: MIT
version: 1.2.5
internal: true
compiler: none
source:
  url: https://ftp.debian.org/debian/pool/main/m/musl/musl_1.2.5.orig.tar.gz
  sha256: a9a118bbe84d8764da0ea0d28b3ab3fae8477fc7e4085d90102b8596fc7c75e4
  apt: musl/trixie
  snapshot: 36210d3423172a40ddcf83c762207c5f760b60a6
env:
  ARCH: ${{ arch }}
when:
  - if: { abi: n32 }
    env: { ARCH: mipsn32 }
build: script
script: make ARCH="$ARCH" prefix=/usr install-headers
cost: 2

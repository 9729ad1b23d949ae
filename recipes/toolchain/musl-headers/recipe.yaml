description: musl's headers, which compiler-rt needs before musl can be linked
license: MIT
cpe: [] # It takes only headers from its source, and so none of the vulnerabilities.
version: 1.2.5
internal: true
compiler: none
source: debian:musl
env:
  ARCH: ${{ arch }}
when:
  - if: { abi: n32 }
    env: { ARCH: mipsn32 }
build: script
script: make ARCH="$ARCH" prefix=/usr install-headers
cost: 2

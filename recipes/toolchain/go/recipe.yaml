# What Go cannot build for is refused in ../../build-systems/go/system.yaml.
description: The host image's Go compiler, and the variables that aim it at the target
internal: true
version: 1.24.4
version-from: go
versions:
  1.24.4: { exports: { tools: go } }
  1.27.5: { exports: { tools: go-1.27 } }
exports:
  env:
    GOROOT: /opt/go
    GOOS: linux
    GOFLAGS: -trimpath -buildvcs=false
    GOCACHE: /opt/embtk/sysroot/usr/lib/embtk/go-cache
    GOTOOLCHAIN: local
    GOWORK: 'off'
    GOPROXY: file:///build/dependencies
    # The project's go.sum is the authority.
    GOSUMDB: 'off'
    # These are in the key of Go's cache, so they stay the same. The drivers add the flags of the manifest and the recipe.
    CGO_CFLAGS: -g0
    CGO_CXXFLAGS: -g0
    CGO_LDFLAGS: -g0
when:
  - if: { family: arm }
    exports: { env: { GOARCH: arm, GOARM: '7' } }
  - if: { family: arm, float: soft }
    exports: { env: { GOARM: '7,softfloat' } }
  - if: { isa: [armv6, armv6k, armv6t2] }
    exports: { env: { GOARM: '6' } }
  - if: { isa: [armv6, armv6k, armv6t2], float: soft }
    exports: { env: { GOARM: '6,softfloat' } }
  - if: { isa: armv5te }
    exports: { env: { GOARM: '5' } }
  - if: { family: aarch64 }
    exports: { env: { GOARCH: arm64 } }
  - if: { arch: riscv64 }
    exports: { env: { GOARCH: riscv64 } }
  - if: { family: x86 }
    exports: { env: { GOARCH: amd64 } }
  - if: { family: mips }
    exports: { env: { GOARCH: '${{ arch }}', GOMIPS: '${{ float }}float', GOMIPS64: '${{ float }}float' } }
  - if: { family: mips, endian: little }
    exports: { env: { GOARCH: '${{ arch }}le' } }

description: Go's standard library, compiled with cgo into Go's cache
license: BSD-3-Clause
homepage: https://go.dev
cpe: golang:go
version: 1.24.4
version-from: go
versions: { 1.24.4: {}, 1.27.5: {} }
internal: true
depends: go
# The runtime calls its C code before the C library has set up a thread.
hardening: { stack-protector: false }
exports:
  env: { CGO_ENABLED: '1', GO_BUILD_MODE: exe }
env: { CGO_ENABLED: '1', GO_BUILD_MODE: exe }
when:
  # Go makes no position-independent programs for MIPS.
  - if: { hardening: full }
    unless: { family: mips }
    exports:
      env: { GO_BUILD_MODE: pie }
    env: { GO_BUILD_MODE: pie }
build: script
steps:
  build: { file: build.sh }
  install: { file: install.sh }
cost: 60

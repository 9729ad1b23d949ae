description: Go's standard library, compiled without cgo into Go's cache
license: BSD-3-Clause
homepage: https://go.dev
cpe: golang:go
version: 1.24.4
version-from: go
versions: { 1.24.4: {}, 1.27.5: {} }
internal: true
compiler: none
depends: go
exports:
  env: { CGO_ENABLED: '0', GO_BUILD_MODE: exe }
env: { CGO_ENABLED: '0', GO_BUILD_MODE: exe }
build: script
steps:
  build: { file: ../go-std/build.sh }
  install: { file: ../go-std/install.sh }
cost: 60

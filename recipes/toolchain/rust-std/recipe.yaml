description: Rust's standard library
license: MIT OR Apache-2.0
homepage: https://www.rust-lang.org
cpe: rust-lang:rust
version: 1.85.1
version-from: rust
versions:
  1.85.1:
    env: { FEATURES: 'std/backtrace,std/panic-unwind,std/std_detect_file_io,std/std_detect_dlsym_getauxval' }
  1.99.1:
    env: { FEATURES: 'std/backtrace,std/panic-unwind' }
internal: true
# Nothing is linked here, so one result serves every core and C toolchain of one of Rust's targets.
compiler: none
depends: rust
host-depends: rust-source
env:
  OPT_LEVEL: '3'
when:
  - if: { optimize: size }
    env: { OPT_LEVEL: s }
build: script
steps:
  build: { file: build.sh }
  install: { file: install.sh }
cost: 120

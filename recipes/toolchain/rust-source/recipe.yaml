description: The source of Rust's standard library and of the crates that it uses, unpacked once for every target
license: MIT OR Apache-2.0
homepage: https://www.rust-lang.org
cpe: rust-lang:rust
# Only the compiler of the same version can build it: see ../rust/recipe.yaml.
version: 1.85.1
version-from: rust
internal: true
kind: host
compiler: none
versions:
  1.85.1:
    source:
      debian: rustc
      extract:
        - library
        - vendor/addr2line-0.22.*
        - vendor/adler-1.*
        - vendor/allocator-api2-*
        - vendor/cc-1.2.0
        - vendor/cfg-if-1.*
        - vendor/compiler_builtins-*
        - vendor/gimli-0.29.*
        - vendor/hashbrown-0.15.*
        - vendor/libc-0.2.169
        - vendor/memchr-2.7.*
        - vendor/miniz_oxide-0.7.*
        - vendor/object-0.36.*
        - vendor/rustc-demangle-*
        - vendor/shlex-1.*
    patches:
      - debian: rustc
        apply: [debian/patches/upstream/RUSTSEC-2025-0024-*.patch]
    steps:
      install: { file: install.sh }
  1.99.1:
    source: debian-binary:rust-src/trixie-backports
    steps:
      install: { file: install-library.sh }
build: script
cost: 15

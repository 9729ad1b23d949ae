description: The program that starts rustc with the target's standard library, linker and unwinder
internal: true
depends: rust-std
files: files
when:
  - if: { runtime: compiler-rt }
    steps: { after-install: { file: unwinder.sh } }
  - if: { runtime: compiler-rt }
    unless: { languages: c++ }
    host-depends: llvm-source
build: script
steps:
  install: { file: install.sh }
cost: 5

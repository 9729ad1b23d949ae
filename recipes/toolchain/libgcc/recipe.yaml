description: GCC's support library, unwinder and start files
license: GPL-3.0-or-later WITH GCC-exception-3.1
homepage: https://gcc.gnu.org
cpe: gnu:gcc
version: 14.2.0
internal: true
compiler: gcc
depends: [gcc-drivers, libc]
host-depends: gcc-source
files: ../gcc-libraries
# This code also runs before the C library has started, and without it. Each start file chooses its own kind of code.
hardening: { stack-protector: false, fortify: false, pie: false }
build: script
steps:
  build: { file: build.sh }
  install: |
    . "$FILES/functions.sh"
    install_library libgcc
cost: 20

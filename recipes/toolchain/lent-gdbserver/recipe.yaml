# What "debug" copies to a board that has no gdbserver. It brings its own C library, so the firmware's does not matter.
# Debian's armel runs on every little-endian ARM, with or without an FPU. For other CPUs it has no stage.
description: Debian's gdbserver for the target's architecture, with its libraries and their loader
internal: true
kind: host
compiler: none
when:
  - if: { arch: arm, endian: little }
    build: script
    source:
      url: https://ftp.debian.org/debian/pool/main/g/gdb/gdbserver_16.3-1_armel.deb
      sha256: 4eb384d27338ccfcc10a14b47197f3579f017f350fe8c878aa13850c155cfed8
      apt: gdbserver/trixie
      snapshot: b7afc9e7b31cf2e2ebe620257d1854b6458b49f5
    extra-sources:
      libc: debian-binary:libc6-armel-cross
      libgcc: debian-binary:libgcc-s1-armel-cross
      libstdcxx: debian-binary:libstdc++6-armel-cross
    script: { file: gather.sh }
  - if: { arch: aarch64, endian: little }
    build: script
    source:
      url: https://ftp.debian.org/debian/pool/main/g/gdb/gdbserver_16.3-1_arm64.deb
      sha256: b749a29afca991a43f82b04b42f8dedc2ad3182a020cd776a327568a3660e1bb
      apt: gdbserver/trixie
      snapshot: 3faba8418c70249a7a219363272a7a7804e06975
    extra-sources:
      libc: debian-binary:libc6-arm64-cross
      libgcc: debian-binary:libgcc-s1-arm64-cross
      libstdcxx: debian-binary:libstdc++6-arm64-cross
    script: { file: gather.sh }
  - if: { arch: riscv64 }
    build: script
    source:
      url: https://ftp.debian.org/debian/pool/main/g/gdb/gdbserver_16.3-1_riscv64.deb
      sha256: 953c51a53deae915e550d5317e2e04e97d883c758b70d87c2ddabd43b6bf31df
      apt: gdbserver/trixie
      snapshot: be14dc99ebc6b4fcd84fae7e4388c972acff5c0c
    extra-sources:
      libc: debian-binary:libc6-riscv64-cross
      libgcc: debian-binary:libgcc-s1-riscv64-cross
      libstdcxx: debian-binary:libstdc++6-riscv64-cross
    script: { file: gather.sh }
  - if: { arch: x86_64 }
    build: script
    source:
      url: https://ftp.debian.org/debian/pool/main/g/gdb/gdbserver_16.3-1_amd64.deb
      sha256: 6d2f2029e24df9fc099d720f1e020a25f574d74bd69e5f5647350f5c787fd990
      apt: gdbserver/trixie
      snapshot: c117ad4b62ff94bf1c61303bebaf5009f65449a6
    extra-sources:
      libc: debian-binary:libc6-amd64-cross
      libgcc: debian-binary:libgcc-s1-amd64-cross
      libstdcxx: debian-binary:libstdc++6-amd64-cross
    script: { file: gather.sh }

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:libc6-amd64-cross:
    version: 2.41-11cross1
    url: https://ftp.debian.org/debian/pool/main/c/cross-toolchain-base/libc6-amd64-cross_2.41-11cross1_all.deb
    sha256: b0e7cce4eb4029b5f23a67c439f0e13b5b8418be949390fd22ebc67e30a659aa
    apt: libc6-amd64-cross/trixie
    snapshot: 729c46640953cdebc5457982335b2779b0c60a55
  debian-binary:libc6-arm64-cross:
    version: 2.41-11cross1
    url: https://ftp.debian.org/debian/pool/main/c/cross-toolchain-base/libc6-arm64-cross_2.41-11cross1_all.deb
    sha256: 82cd3a0c6754d36cb5a7acbd9fa64c38080a681608c41165736dc88438acfc71
    apt: libc6-arm64-cross/trixie
    snapshot: 900a38db971ee6be2f4e1b7bb99b07111404b245
  debian-binary:libc6-armel-cross:
    version: 2.41-11cross1
    url: https://ftp.debian.org/debian/pool/main/c/cross-toolchain-base-ports/libc6-armel-cross_2.41-11cross1_all.deb
    sha256: 843c034b9c303429fca80f7d316f65aefa3695edaf1e95e60abcb64a5bcbbe9d
    apt: libc6-armel-cross/trixie
    snapshot: 7c66a06aeb6e137d5a38de947aa707b7af7b2e30
  debian-binary:libc6-riscv64-cross:
    version: 2.41-11cross1
    url: https://ftp.debian.org/debian/pool/main/c/cross-toolchain-base/libc6-riscv64-cross_2.41-11cross1_all.deb
    sha256: d91109b719920cb503ec5146abd2cc4ba838da5bac4c8c84f698b86b779613eb
    apt: libc6-riscv64-cross/trixie
    snapshot: a85c11b715569517928db0ed30135ec459bd61a2
  debian-binary:libgcc-s1-amd64-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libgcc-s1-amd64-cross_14.2.0-19cross1_all.deb
    sha256: b319ad73d3233bfe2ac72896a7a921208035c39ea27795377c9522c728846e53
    apt: libgcc-s1-amd64-cross/trixie
    snapshot: 06a47c6fe6b531fd08e7ed5f1236a685a2030b05
  debian-binary:libgcc-s1-arm64-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libgcc-s1-arm64-cross_14.2.0-19cross1_all.deb
    sha256: 272751f04dc1669c6368005ccea3496b28626c720c64c98980f705350f4c6b6b
    apt: libgcc-s1-arm64-cross/trixie
    snapshot: d0a3cf012466881b4a9e3a439382354ce9e7bb72
  debian-binary:libgcc-s1-armel-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross-ports/libgcc-s1-armel-cross_14.2.0-19cross1_all.deb
    sha256: 393087b77a3f174d8838c9ce4513b097a6aa6a759a7884b9b3f7ae6370c5ec76
    apt: libgcc-s1-armel-cross/trixie
    snapshot: 2f12a6aad53a9035b1f750cf3a858a77c7cebd3b
  debian-binary:libgcc-s1-riscv64-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libgcc-s1-riscv64-cross_14.2.0-19cross1_all.deb
    sha256: 873ce7e703da35fff92aefc4b27661909529200000c2f3ee892f1aa06e072e3a
    apt: libgcc-s1-riscv64-cross/trixie
    snapshot: 96bb17e855cc441d94d3b5af380547dd685b2a13
  debian-binary:libstdc++6-amd64-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libstdc++6-amd64-cross_14.2.0-19cross1_all.deb
    sha256: 3f129c30e478ef19694e6b3c796e90796316cc698395de98ecd52b1f91494912
    apt: libstdc++6-amd64-cross/trixie
    snapshot: 59b3429da4e25e23f0372f7a3348d7de6d636b3b
  debian-binary:libstdc++6-arm64-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libstdc++6-arm64-cross_14.2.0-19cross1_all.deb
    sha256: 81e667b7dad2d378defcc502e9772fe4f435a27e62b7a33a20576885b02e9693
    apt: libstdc++6-arm64-cross/trixie
    snapshot: 6330394c89f8d89c2fcc311cfbc13b15271cf1b1
  debian-binary:libstdc++6-armel-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross-ports/libstdc++6-armel-cross_14.2.0-19cross1_all.deb
    sha256: 401c080a1aaeff2829366bef45c51d3627ce3e9d5fe8b7f26b302ce6892f3f1f
    apt: libstdc++6-armel-cross/trixie
    snapshot: 1d69ca2afd424073a58207f0efedc1ff0c6df9fa
  debian-binary:libstdc++6-riscv64-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libstdc++6-riscv64-cross_14.2.0-19cross1_all.deb
    sha256: adbe5405e1e99baa964b3d0a4f8cc1d091f484e4089243e1b9dd00d0c03aa31a
    apt: libstdc++6-riscv64-cross/trixie
    snapshot: 045de9ecbe1e8aa334947948f4c8af6d7ddf7889

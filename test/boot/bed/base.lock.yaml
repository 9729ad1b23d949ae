# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:binutils-aarch64-linux-gnu:
    version: 2.44-3
    url: https://ftp.debian.org/debian/pool/main/b/binutils/binutils-aarch64-linux-gnu_2.44-3_amd64.deb
    sha256: 6e5a9be38121213dda42189a525db01aad4dc52194b577d7d73d659a5843ce6c
    apt: binutils-aarch64-linux-gnu/trixie
    snapshot: 5659204d33c65e589e817a1d15e51e99deef898b
  debian-binary:cpp-14-aarch64-linux-gnu:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/cpp-14-aarch64-linux-gnu_14.2.0-19cross1_amd64.deb
    sha256: 6610dda7938376fefcbc3b49c81cd23c82e86411a488e4c9a69c082f2acd714e
    apt: cpp-14-aarch64-linux-gnu/trixie
    snapshot: 51144b16e37a8d49357e303d7270e4f54ab0e9f2
  debian-binary:g++-14-aarch64-linux-gnu:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/g++-14-aarch64-linux-gnu_14.2.0-19cross1_amd64.deb
    sha256: edbb7ab8e432a4a5b2ca2b7cce97bb643bd6fb1ae75e65bb0e889bae1c6d40eb
    apt: g++-14-aarch64-linux-gnu/trixie
    snapshot: 67e3bc14f1751d52b5971e4357390e83bcb6a450
  debian-binary:gcc-14-aarch64-linux-gnu:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/gcc-14-aarch64-linux-gnu_14.2.0-19cross1_amd64.deb
    sha256: 489acd3a7479d7e55c01e7f3af10176b70a99ec8c2230ba63cacdbcf2e6e0692
    apt: gcc-14-aarch64-linux-gnu/trixie
    snapshot: 4e7373aa1ca98cb15ea578ae0fd6782506afee6b
  debian-binary:libatomic1-arm64-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libatomic1-arm64-cross_14.2.0-19cross1_all.deb
    sha256: 4a8636b3c0ab2b0a568d0b7fc6ab089d5b22f7a3e696fe8784acef594c88dc1c
    apt: libatomic1-arm64-cross/trixie
    snapshot: bc24630476da8d6eee51146f3912abcf824fc2ec
  debian-binary:libc6-arm64-cross:
    version: 2.41-11cross1
    url: https://ftp.debian.org/debian/pool/main/c/cross-toolchain-base/libc6-arm64-cross_2.41-11cross1_all.deb
    sha256: 82cd3a0c6754d36cb5a7acbd9fa64c38080a681608c41165736dc88438acfc71
    apt: libc6-arm64-cross/trixie
    snapshot: 900a38db971ee6be2f4e1b7bb99b07111404b245
  debian-binary:libc6-dev-arm64-cross:
    version: 2.41-11cross1
    url: https://ftp.debian.org/debian/pool/main/c/cross-toolchain-base/libc6-dev-arm64-cross_2.41-11cross1_all.deb
    sha256: 61e0b87dec4929abc9fb345ef324139498bf23ddbf0b10ca3a743b59c8ddf8bb
    apt: libc6-dev-arm64-cross/trixie
    snapshot: 88e3eff10479ae42161a1a7e7d8d5cfa2407810d
  debian-binary:libgcc-14-dev-arm64-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libgcc-14-dev-arm64-cross_14.2.0-19cross1_all.deb
    sha256: 44d31567993f2f138638e3088cc75240d13c7d8a2ebe69032aafd37bc35c7a6f
    apt: libgcc-14-dev-arm64-cross/trixie
    snapshot: 77e1ea409f370a215557cdea9b8ce1fcc2b08a36
  debian-binary:libgcc-s1-arm64-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libgcc-s1-arm64-cross_14.2.0-19cross1_all.deb
    sha256: 272751f04dc1669c6368005ccea3496b28626c720c64c98980f705350f4c6b6b
    apt: libgcc-s1-arm64-cross/trixie
    snapshot: d0a3cf012466881b4a9e3a439382354ce9e7bb72
  debian-binary:libstdc++-14-dev-arm64-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libstdc++-14-dev-arm64-cross_14.2.0-19cross1_all.deb
    sha256: dc2d2e1e59f2687a6cb30f3f5ed25e795f2769482ee8f7c5835f00481bf5ad65
    apt: libstdc++-14-dev-arm64-cross/trixie
    snapshot: 4f6813803976299bfac02d40565996b06c00b3d5
  debian-binary:libstdc++6-arm64-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libstdc++6-arm64-cross_14.2.0-19cross1_all.deb
    sha256: 81e667b7dad2d378defcc502e9772fe4f435a27e62b7a33a20576885b02e9693
    apt: libstdc++6-arm64-cross/trixie
    snapshot: 6330394c89f8d89c2fcc311cfbc13b15271cf1b1
  debian-binary:linux-libc-dev-arm64-cross:
    version: 6.12.38-1cross1
    url: https://ftp.debian.org/debian/pool/main/c/cross-toolchain-base/linux-libc-dev-arm64-cross_6.12.38-1cross1_all.deb
    sha256: fd77c13fedf057038732ef1c4fc06edd753d08092fd5f92c4629551f1f69870f
    apt: linux-libc-dev-arm64-cross/trixie
    snapshot: 2a242bc2c5fffb2f11348703cdd918b0acef8623

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:binutils-arm-linux-gnueabihf:
    version: 2.44-3
    url: https://ftp.debian.org/debian/pool/main/b/binutils/binutils-arm-linux-gnueabihf_2.44-3_amd64.deb
    sha256: 9733b7a7a320da0ca637d71e69ab663c64f550ad542a848e5755c8170c8caf09
    apt: binutils-arm-linux-gnueabihf/trixie
    snapshot: 4425b2e4559ebdf5a1bec164c5b7b55f8fcb9afc
  debian-binary:cpp-14-arm-linux-gnueabihf:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/cpp-14-arm-linux-gnueabihf_14.2.0-19cross1_amd64.deb
    sha256: e503180c7e7bb8451b33acd124872c7a43f45903913e8c96467e5ed386f7e434
    apt: cpp-14-arm-linux-gnueabihf/trixie
    snapshot: eb2722c24f9285623b79e1dbc995660737115faf
  debian-binary:g++-14-arm-linux-gnueabihf:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/g++-14-arm-linux-gnueabihf_14.2.0-19cross1_amd64.deb
    sha256: 382249ab49a8aa22fbf3b31b2ab03980343c0f37b881bce208167449816f0dc5
    apt: g++-14-arm-linux-gnueabihf/trixie
    snapshot: 4ab8601c4105caf9ecbdf3c883370de2c4ee013c
  debian-binary:gcc-14-arm-linux-gnueabihf:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/gcc-14-arm-linux-gnueabihf_14.2.0-19cross1_amd64.deb
    sha256: 2caeee6eee62b44503939ba93fc75ade0f018e839cfc3207a5e2350864c2d147
    apt: gcc-14-arm-linux-gnueabihf/trixie
    snapshot: 8fda00b0b7453ba99a29ae5afe4ef8eb37e8de57
  debian-binary:libatomic1-armhf-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libatomic1-armhf-cross_14.2.0-19cross1_all.deb
    sha256: 111fa95ee5b5f699b24631a2366c49f07ec445bf8a4559393581d1ebf26b7db6
    apt: libatomic1-armhf-cross/trixie
    snapshot: acca067d7bf714afb878f45b81ddf5f4510739df
  debian-binary:libc6-armhf-cross:
    version: 2.41-11cross1
    url: https://ftp.debian.org/debian/pool/main/c/cross-toolchain-base/libc6-armhf-cross_2.41-11cross1_all.deb
    sha256: fa9bcf96a12d15a2e47396c31b3203e107a04baf25e324ecf008931c09320074
    apt: libc6-armhf-cross/trixie
    snapshot: 2bb7c5defb894af771eae1b1d1c886182ccd6b61
  debian-binary:libc6-dev-armhf-cross:
    version: 2.41-11cross1
    url: https://ftp.debian.org/debian/pool/main/c/cross-toolchain-base/libc6-dev-armhf-cross_2.41-11cross1_all.deb
    sha256: 9f0c3d473edb51883949fb4fd61929110aa3e5d6f4a88782aaa95c9ae65031e0
    apt: libc6-dev-armhf-cross/trixie
    snapshot: 5201855e65fce1b89f9deecfd04849e7cea358bc
  debian-binary:libgcc-14-dev-armhf-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libgcc-14-dev-armhf-cross_14.2.0-19cross1_all.deb
    sha256: f55933295979b017f7e94755396b95cf9fd59042f8c630ced39183dbe6711eaf
    apt: libgcc-14-dev-armhf-cross/trixie
    snapshot: 698415d21c58deee038cb22a5b063ed5f8b9f71e
  debian-binary:libgcc-s1-armhf-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libgcc-s1-armhf-cross_14.2.0-19cross1_all.deb
    sha256: 7cbb781db348bffeac4dbd94896ea933b6fad50aeb7744c660fee72b05f9f4b8
    apt: libgcc-s1-armhf-cross/trixie
    snapshot: 04761769ae676b1e719dbe50bdfbe817a1bcb279
  debian-binary:libstdc++-14-dev-armhf-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libstdc++-14-dev-armhf-cross_14.2.0-19cross1_all.deb
    sha256: 0df89229644682665c5ffae6ce00b125309c44e49a6922234c24d0f12a1f26ac
    apt: libstdc++-14-dev-armhf-cross/trixie
    snapshot: fa6401e52f8649509010bb2cd9df9fdd0aaa8f0e
  debian-binary:libstdc++6-armhf-cross:
    version: 14.2.0-19cross1
    url: https://ftp.debian.org/debian/pool/main/g/gcc-14-cross/libstdc++6-armhf-cross_14.2.0-19cross1_all.deb
    sha256: adb763a300749cb6df94ec702a95977b820dbee17e1e7595b89bf7edf191de46
    apt: libstdc++6-armhf-cross/trixie
    snapshot: af252257bb9ee629a21330f560d9d4b74ada6b4b
  debian-binary:linux-libc-dev-armhf-cross:
    version: 6.12.38-1cross1
    url: https://ftp.debian.org/debian/pool/main/c/cross-toolchain-base/linux-libc-dev-armhf-cross_6.12.38-1cross1_all.deb
    sha256: bf6fa2d938e493a84c34086219b3e3e391aba885d4fb349022eda9fdafa36272
    apt: linux-libc-dev-armhf-cross/trixie
    snapshot: 42675270308252467348a7493d595dc46aa0f500

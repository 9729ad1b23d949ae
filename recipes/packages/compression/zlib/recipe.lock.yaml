# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:zlib:
    version: 1:1.3.dfsg+really1.3.1-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/z/zlib/zlib_1.3.dfsg+really1.3.1-1+deb13u1.debian.tar.xz
    sha256: 4e99de80447700cf16ecf8ed3e77fabb39f085a5fffc66713466ccf07397cc04
    apt: zlib/trixie
    snapshot: 64f0e544f965d01678d0183559d4ae0a7a8d99ec
  debian:zlib:
    version: 1:1.3.dfsg+really1.3.1-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/z/zlib/zlib_1.3.dfsg+really1.3.1.orig.tar.gz
    sha256: 60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb
    apt: zlib/trixie
    snapshot: 3b19b81105d3436095134a648c521b678905eaac

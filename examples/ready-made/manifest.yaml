# Firmware that is built with Debian's cross compiler and glibc, so that no toolchain is compiled.
# A vendor's toolchain is one archive: "source: { url: https://…, sha256: … }", or "source: ./toolchain.tar.xz".
name: ready-made
target:
  cpu: cortex-a9
  hardening: full
toolchain:
  libc: glibc
  source:
    - debian-binary:binutils-arm-linux-gnueabihf
    - debian-binary:cpp-14-arm-linux-gnueabihf
    - debian-binary:gcc-14-arm-linux-gnueabihf
    - debian-binary:g++-14-arm-linux-gnueabihf
    - debian-binary:libatomic1-armhf-cross
    - debian-binary:libc6-armhf-cross
    - debian-binary:libc6-dev-armhf-cross
    - debian-binary:libgcc-14-dev-armhf-cross
    - debian-binary:libgcc-s1-armhf-cross
    - debian-binary:libstdc++-14-dev-armhf-cross
    - debian-binary:libstdc++6-armhf-cross
    - debian-binary:linux-libc-dev-armhf-cross
packages:
  hello:
    source: ./hello
    build: script
    script: |
      $CXX $CXXFLAGS hello.cpp -o hello
      install -D hello "$DESTDIR/usr/bin/hello"
rootfs:
  formats: [tar.bz2]

description: The PNG image library
license: libpng-2.0
cpe: libpng:libpng
version: 1.6.48
versions:
  1.6.48:
    source: debian:libpng1.6
    patches:
      # Debian's security fixes.
      - debian:libpng1.6
    configure-args: [-DPNG_TOOLS=OFF]
  1.6.39:
    source:
      url: https://ftp.debian.org/debian/pool/main/libp/libpng1.6/libpng1.6_1.6.39.orig.tar.gz
      sha256: a00e9d2f2f664186e4202db9299397f851aea71b36a35e74910b8820e380d441
      apt: libpng1.6/bookworm
      snapshot: d384c4526a84d213f697108258c490adc99b4cdb
    patches:
      # Debian's security fixes.
      - url: https://ftp.debian.org/debian/pool/main/libp/libpng1.6/libpng1.6_1.6.39-2+deb12u5.debian.tar.xz
        sha256: ab14906eda9fddf14cbb1e589b9ba7439c22e233dc3c5e3cf9356c9625565a82
        apt: libpng1.6/bookworm
        snapshot: e3b5da765bd94a2fbe47e06fd0d34155835f0aad
        apply: debian/patches/series
    configure-args: [-DPNG_EXECUTABLES=OFF]
    outdated: gets no more security fixes here
build: cmake
depends: [zlib]
configure-args: [-DPNG_STATIC=OFF, -DPNG_TESTS=OFF]
probe: { source: probe.c, pkg-config: [libpng, libpng16] }

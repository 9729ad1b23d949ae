description: A streaming XML parser
license: MIT
cpe: libexpat_project:libexpat
version: 2.9.0
versions:
  2.9.0:
    source: debian:expat
  2.5.0:
    source:
      url: https://ftp.debian.org/debian/pool/main/e/expat/expat_2.5.0.orig.tar.gz
      sha256: ab00ee05c7067fd10a35c5d2a4922ebba746ddd50ff83b79c828da17bbdf1757
      apt: expat/bookworm
      snapshot: 03d9882ede56aa48919fbf50fe17614630257a82
    patches:
      # Debian's security fixes.
      - url: https://ftp.debian.org/debian/pool/main/e/expat/expat_2.5.0-1+deb12u2.debian.tar.xz
        sha256: 7e29f5db5067e55193540089ed0f3ec9676704cf79dcea81a9bfb9f49435ae53
        apt: expat/bookworm
        snapshot: cb2054e2f4a6e77b65084f581b2aadd59b789b82
        apply: debian/patches/series
    steps:
      # A patch tests this macro's value, which only the autotools build gives it.
      before-configure: sed -i 's/^#cmakedefine XML_DTD$/& 1/' expat_config.h.cmake
    outdated: gets no more security fixes here
build: cmake
source-dir: expat
configure-args: [-DEXPAT_BUILD_TESTS=OFF, -DEXPAT_BUILD_EXAMPLES=OFF, -DEXPAT_BUILD_DOCS=OFF]
smoke: echo '<a/>' | xmlwf && echo '<a></b>' | xmlwf | grep -q 'mismatched tag'

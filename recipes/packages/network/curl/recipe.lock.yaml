# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:curl:
    version: 8.14.1-2+deb13u7
    url: https://ftp.debian.org/debian/pool/main/c/curl/curl_8.14.1-2+deb13u7.debian.tar.xz
    sha256: e0f627ee2b9ae61078b2835edc25c8b94a0b57e180a1bc72dd8636ef260c370b
    apt: curl/trixie
    snapshot: 9fa1a72b0d02518e702f769134015c878717c56c
  debian:curl:
    version: 8.14.1-2+deb13u7
    url: https://ftp.debian.org/debian/pool/main/c/curl/curl_8.14.1.orig.tar.gz
    sha256: 6766ada7101d292b42b8b15681120acd68effa4a9660935853cf6d61f0d984d4
    apt: curl/trixie
    snapshot: d84a4b8baf1baaca33e31e809f5e770deb727c2f

# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:mmc-utils/bookworm:
    version: 0+git20220624.d7b343fd-1
    url: https://ftp.debian.org/debian/pool/main/m/mmc-utils/mmc-utils_0+git20220624.d7b343fd-1.debian.tar.xz
    sha256: 7bb088b92960b784c9a9ff5f07c7d8a69a2939f1ed9a342acf7ab7d19653cd06
    apt: mmc-utils/bookworm
    snapshot: 73b613dcd4889486ec425d59971a11f74db086f7
  debian:mmc-utils/bookworm:
    version: 0+git20220624.d7b343fd-1
    url: https://ftp.debian.org/debian/pool/main/m/mmc-utils/mmc-utils_0+git20220624.d7b343fd.orig.tar.xz
    sha256: 002b5f4edf02b6e508f2f6bd62486029a66ddc39f3e09f860cff135df6efdefd
    apt: mmc-utils/bookworm
    snapshot: 93177cff9183ec58a60d6dbff4b57148dfe7b92d

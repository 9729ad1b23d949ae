# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libxcrypt:
    version: 1:4.4.38-1
    url: https://ftp.debian.org/debian/pool/main/libx/libxcrypt/libxcrypt_4.4.38.orig.tar.xz
    sha256: 6a275a356622c64ba9f693892215dbb399c003a7a4afeed9c4c74070eaab20f4
    apt: libxcrypt/trixie
    snapshot: 1ddb65a7d360d026586ee83b35430b0d1da39b34

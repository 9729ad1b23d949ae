# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libunwind:
    version: 1.8.1-0.1
    url: https://ftp.debian.org/debian/pool/main/libu/libunwind/libunwind_1.8.1-0.1.debian.tar.xz
    sha256: e4f20e08b1ef9e9bb6a95c2580118ec326d431e5e46401ef7484d156d3e9bce9
    apt: libunwind/trixie
    snapshot: c0985499195f9b94b80a037ac1eb4b96d698a524
  debian:libunwind:
    version: 1.8.1-0.1
    url: https://ftp.debian.org/debian/pool/main/libu/libunwind/libunwind_1.8.1.orig.tar.gz
    sha256: ddf0e32dd5fafe5283198d37e4bf9decf7ba1770b6e7e006c33e6df79e6a6157
    apt: libunwind/trixie
    snapshot: 5c061a408d4b196dcb97212c819179a9983194ab

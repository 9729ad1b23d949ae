# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libdaemon:
    version: 0.14-7.1
    url: https://ftp.debian.org/debian/pool/main/libd/libdaemon/libdaemon_0.14.orig.tar.gz
    sha256: fd23eb5f6f986dcc7e708307355ba3289abe03cc381fc47a80bca4a50aa6b834
    apt: libdaemon/trixie
    snapshot: 78a4db58cf3a7a8906c35592434e37680ca83b8f
